-- An import decides what becomes of each row before its job starts, and the job only writes. These functions run as the
-- user, under each table's own policies. They succeed mymodule_find_rows and mymodule_import_rows, which stay for a
-- deployment that is older than this migration.

-- For each of `texts` that some rows have: { text, count, id }. `stored` and `given` are the SQL for the two sides of the
-- comparison, of which `given` reads a text as `wanted`. With `ids`, only those rows are read.
create function mymodule_internal.match_texts(
  org uuid, target regclass, stored text, given text, texts text[], ids uuid[] default null
) returns jsonb
language plpgsql stable set search_path = '' set enable_nestloop = off
as $$
declare
  wanted_values text;
  matches jsonb;
begin
  -- Against a constant array each row costs one look in a hash, however wrong the planner's statistics are.
  execute format('select array_agg(%s)::text from unnest($1) wanted', given) into wanted_values using texts;
  execute format($query$
    select coalesce(jsonb_agg(jsonb_build_object('text', wanted, 'count', count, 'id', id)), '[]')
    from unnest($2) wanted
    join (
      select %2$s as value, count(*) as count, min(id::text) as id from %1$s
      where organization_id = $1 and ($3 is null or id = any ($3)) and %2$s = any (%4$L) group by 1
    ) matched on matched.value = %3$s$query$,
    target, stored, given, wanted_values) into matches using org, texts, ids;
  return matches;
end
$$;

-- Finds the rows whose column has one of `texts`, compared as the column's type compares, so that 1.5 finds 1.50.
-- The answer is [{ text, count, id, values }], where `values` has that row's `columns`. With the `comparison` 'tidy',
-- odd spaces and decomposed accents do not count, and with 'any_case' neither does case. It is one JSON value, because
-- Supabase would cut a list at 1,000 rows.
create function public.mymodule_look_up(
  org uuid, table_name text, column_name text, texts jsonb, columns jsonb default '[]', comparison text default 'exact'
) returns jsonb
language plpgsql stable set search_path = ''
as $$
declare
  target regclass = format('public.%I', table_name);
  column_type text = (select format_type(atttypid, -1) from pg_catalog.pg_attribute where attrelid = target and attname = column_name);
  wanted text[] = array(select jsonb_array_elements_text(texts));
  normalizer text = case comparison when 'tidy' then 'mymodule_internal.tidy' when 'any_case' then 'mymodule_internal.text_key' end;
  matches jsonb;
begin
  begin
    matches = case
      when normalizer is not null then mymodule_internal.match_texts(
        org, target, format('%s(%I::text)', normalizer, column_name), normalizer || '(wanted)', wanted,
        mymodule_internal.find_alike(org, table_name, column_name, wanted))
      -- Under row-level security, only plain equality can use the column's index.
      else mymodule_internal.match_texts(org, target, quote_ident(column_name), 'wanted::' || coalesce(column_type, 'text'), wanted)
    end;
  exception when data_exception or undefined_function or undefined_object then
    -- A text is no value of the column's type, or that type cannot be compared. As text, any can.
    matches = mymodule_internal.match_texts(org, target, format('%I::text', column_name), 'wanted', wanted);
  end;

  if columns <> '[]' then
    execute format($query$
      select coalesce(jsonb_agg(item || jsonb_build_object('values', (
        select to_jsonb(picked) from (select %s from %s where id = (item ->> 'id')::uuid) picked))), '[]')
      from jsonb_array_elements($1) item$query$,
      (select string_agg(quote_ident(name), ', ') from jsonb_array_elements_text(columns) name), target)
    into matches using matches;
  end if;
  return matches;
end
$$;

-- One step of an import. A row that the database refuses is reported, and the others are written.
-- input: { table, fields: { constraint: column }, rows: [{ line, isUpdate, values, fileTexts }], rejected: […] }
create function public.mymodule_write_import(org uuid, input jsonb) returns jsonb
language plpgsql set search_path = ''
as $$
declare
  target text = input ->> 'table';
  -- The clock alone can give two rows one time, and then the file's order would be lost. Each gets a tick more.
  started timestamptz = clock_timestamp();
  tick constant interval = '1 microsecond';
  entry jsonb;
  alike jsonb;
  written integer = 0;
  report jsonb = input -> 'rejected';
  refused_constraint text;
  refused_column text;
begin
  -- Most steps only add rows, none of which is refused, and take one statement.
  if not input @> '{ "rows": [{ "isUpdate": true }] }' then
    begin
      for alike in
        select jsonb_agg((item -> 'values') || jsonb_build_object('created_at', started + number * tick))
        from jsonb_array_elements(input -> 'rows') with ordinality numbered (item, number)
        group by array(select jsonb_object_keys(item -> 'values'))
      loop
        perform public.mymodule_insert_rows(org, target, alike);
      end loop;
      return jsonb_build_object('written', jsonb_array_length(input -> 'rows'), 'report', report);
    exception when integrity_constraint_violation or data_exception or raise_exception then
      null;
    end;
  end if;

  for entry in
    select jsonb_set(item, '{values,created_at}', to_jsonb(started + number * tick))
    from jsonb_array_elements(input -> 'rows') with ordinality numbered (item, number)
  loop
    begin
      if not entry @> '{ "isUpdate": true }' then
        perform public.mymodule_insert_rows(org, target, jsonb_build_array(entry -> 'values'));
      elsif not public.mymodule_update_row(org, target, 'id', (entry -> 'values') - 'created_at') then
        raise no_data_found;
      end if;
      written = written + 1;
    exception when integrity_constraint_violation or data_exception or raise_exception or no_data_found then
      get stacked diagnostics refused_constraint = constraint_name, refused_column = column_name;
      refused_column = coalesce(input -> 'fields' ->> refused_constraint, refused_column);
      report = report || jsonb_build_object(
        'line', entry -> 'line',
        'column', refused_column,
        'field', refused_column,
        'reason', case sqlstate
          when '23505' then 'duplicate' when '23502' then 'required' when '23503' then 'unknown_name'
          when 'P0002' then 'not_updated' when '23L01' then 'locked' when '23L02' then 'too_many_lines' else 'not_allowed' end,
        -- Only a trigger's own `raise exception` is worded for a user.
        'message', case when sqlstate = 'P0001' then jsonb_build_object('en', sqlerrm, 'pl', sqlerrm) end,
        'values', ((entry -> 'values') - 'id' - 'created_at') || coalesce(entry -> 'fileTexts', '{}'));
    end;
  end loop;

  select coalesce(jsonb_agg(item order by (item ->> 'line')::integer), '[]') into report from jsonb_array_elements(report) item;
  return jsonb_build_object('written', written, 'report', report);
end
$$;

-- A dry run of such a step: it writes the rows, takes that back, and returns the report.
create function public.mymodule_try_import(org uuid, input jsonb) returns jsonb
language plpgsql set search_path = ''
as $$
declare
  report jsonb = '[]';
begin
  report = public.mymodule_write_import(org, input) -> 'report';
  -- Only an error takes back the writes of a block. Its variables keep their values.
  raise sqlstate 'DRYRN';
exception
  -- The plan's limit refuses a file whole, which the preview works out by itself.
  when sqlstate 'DRYRN' or sqlstate 'PT402' then return report;
end
$$;

revoke all on function mymodule_internal.match_texts, public.mymodule_look_up, public.mymodule_write_import,
  public.mymodule_try_import from public, anon;
grant execute on function mymodule_internal.match_texts, public.mymodule_look_up, public.mymodule_write_import,
  public.mymodule_try_import to authenticated;
