-- These run as the user, under each table's own policies.

-- The rows of a table whose column has one of these texts, whatever its case: [{ value, count, id }], a value each.
-- One JSON value, because Supabase would cut a list at 1,000 rows.
create function public.mymodule_find_rows(org uuid, table_name text, column_name text, texts jsonb) returns jsonb
language plpgsql stable set search_path = ''
as $$
declare
  found_rows jsonb;
begin
  execute format(
    'select coalesce(jsonb_agg(matches), ''[]'') from (
       select %2$I::text as value, count(*) as count, min(id::text) as id from public.%1$I
       where organization_id = $1 and lower(%2$I::text) in (select lower(wanted) from jsonb_array_elements_text($2) wanted)
       group by 1) matches',
    table_name, column_name) into found_rows using org, texts;
  return found_rows;
end
$$;

-- Inserts rows that all have the same keys. A column that is not among them gets its default.
create function public.mymodule_insert_rows(org uuid, table_name text, new_rows jsonb) returns void
language plpgsql set search_path = ''
as $$
begin
  execute format(
    'insert into public.%1$I (organization_id, %2$s) select $1, %2$s from jsonb_populate_recordset(null::public.%1$I, $2)',
    table_name, (select string_agg(quote_ident(name), ', ') from jsonb_object_keys(new_rows -> 0) name))
  using org, new_rows;
end
$$;

-- Sets the given columns of the row that has the same value in key_name. False if there is none.
create function public.mymodule_update_row(org uuid, table_name text, key_name text, new_values jsonb) returns boolean
language plpgsql set search_path = ''
as $$
declare
  changed integer;
begin
  execute format(
    'update public.%1$I stored set %3$s from jsonb_populate_record(null::public.%1$I, $2) given
     where stored.organization_id = $1 and stored.%2$I = given.%2$I',
    table_name, key_name,
    (select string_agg(format('%1$I = given.%1$I', name), ', ') from jsonb_object_keys(new_values) name))
  using org, new_values;
  get diagnostics changed = row_count;
  return changed > 0;
end
$$;

-- One step of an import. A row that the database refuses is reported, and the others are written.
-- input: { table, key, fields: { constraint: column }, rows: [{ line, values, names }], rejected: […] }
create function public.mymodule_import_rows(org uuid, input jsonb) returns jsonb
language plpgsql set search_path = ''
as $$
declare
  target text = input ->> 'table';
  key_name text = input ->> 'key';
  started timestamptz = clock_timestamp();
  entries jsonb;
  entry jsonb;
  alike jsonb;
  written integer = 0;
  report jsonb = input -> 'rejected';
  refused_constraint text;
  refused_column text;
begin
  -- The clock alone can give two rows one time, and then the file's order would be lost.
  select coalesce(jsonb_agg(jsonb_set(item, '{values,created_at}', to_jsonb(started + number * interval '1 microsecond')) order by number), '[]')
  into entries from jsonb_array_elements(input -> 'rows') with ordinality numbered (item, number);

  -- Most steps have no refused row, and take one statement.
  if key_name is null then
    begin
      for alike in
        select jsonb_agg(item -> 'values') from jsonb_array_elements(entries) item
        group by array(select jsonb_object_keys(item -> 'values'))
      loop
        perform public.mymodule_insert_rows(org, target, alike);
      end loop;
      return jsonb_build_object('written', jsonb_array_length(entries), 'report', report);
    exception when integrity_constraint_violation or data_exception or raise_exception then
      null;
    end;
  end if;

  for entry in select * from jsonb_array_elements(entries) loop
    begin
      if key_name is null then
        perform public.mymodule_insert_rows(org, target, jsonb_build_array(entry -> 'values'));
      elsif not public.mymodule_update_row(org, target, key_name, (entry -> 'values') - 'id' - 'created_at') then
        perform public.mymodule_insert_rows(org, target, jsonb_build_array(entry -> 'values'));
      end if;
      written = written + 1;
    exception when integrity_constraint_violation or data_exception or raise_exception then
      get stacked diagnostics refused_constraint = constraint_name, refused_column = column_name;
      refused_column = coalesce(input -> 'fields' ->> refused_constraint, refused_column);
      report = report || jsonb_build_object(
        'line', entry -> 'line',
        'column', refused_column,
        'field', refused_column,
        'reason', case sqlstate
          when '23505' then 'duplicate' when '23502' then 'required' when '23503' then 'unknown_name' else 'not_allowed' end,
        -- Only a trigger's own `raise exception` is worded for a user.
        'message', case when sqlstate = 'P0001' then jsonb_build_object('en', sqlerrm, 'pl', sqlerrm) end,
        'values', ((entry -> 'values') - 'id' - 'created_at') || (entry -> 'names'));
    end;
  end loop;

  select coalesce(jsonb_agg(item order by (item ->> 'line')::integer), '[]') into report from jsonb_array_elements(report) item;
  return jsonb_build_object('written', written, 'report', report);
end
$$;

-- Replaces the one in the jobs migration. A called function may now also answer { written, report },
-- because only the database knows which rows it refused.
create or replace function public.mymodule_commit_step(org uuid, job uuid, step integer, writes jsonb, findings jsonb) returns boolean
language plpgsql set search_path = ''
as $$
declare
  size integer;
  write jsonb;
  columns text;
  outcome jsonb;
  changed integer;
  changed_in_all integer = 0;
begin
  perform from public.mymodule_jobs
  where organization_id = org and id = job and status = 'running' and next_step = step for update;
  if not found then return false; end if;

  for write in select * from jsonb_array_elements(writes) loop
    if write ? 'call' then
      execute format('select to_jsonb(public.%I($1, $2))', write ->> 'call') into outcome using org, write -> 'with';
      changed = case when jsonb_typeof(outcome) = 'object' then outcome ->> 'written' else outcome #>> '{}' end;
      findings = findings || coalesce(outcome -> 'report', '[]');
    else
      select string_agg(distinct ', ' || quote_ident(name), '') into columns
      from jsonb_array_elements(write -> 'rows') item, jsonb_object_keys(item) name where name <> 'organization_id';
      execute format(
        'insert into public.%1$I (organization_id%2$s) select $1%2$s from jsonb_populate_recordset(null::public.%1$I, $2)',
        write ->> 'insert', columns) using org, write -> 'rows';
      get diagnostics changed = row_count;
    end if;
    changed_in_all = changed_in_all + coalesce(changed, 0);
  end loop;

  select jsonb_array_length(input) into size from public.mymodule_job_steps
  where organization_id = org and job_id = job and position = step;
  update public.mymodule_job_steps set input = null, report = nullif(findings, '[]')
  where organization_id = org and job_id = job and position = step;
  update public.mymodule_jobs
  set done = done + coalesce(size, 0), written = written + changed_in_all, reported = reported + jsonb_array_length(findings),
    next_step = step + 1, leased_until = null, attempts = 0,
    status = case when done + coalesce(size, 0) >= total then 'done' when size is null then 'error' else 'running' end
  where id = job;
  return true;
end
$$;

revoke all on function public.mymodule_find_rows, public.mymodule_insert_rows, public.mymodule_update_row,
  public.mymodule_import_rows from public, anon;
grant execute on function public.mymodule_find_rows, public.mymodule_insert_rows, public.mymodule_update_row,
  public.mymodule_import_rows to authenticated;
