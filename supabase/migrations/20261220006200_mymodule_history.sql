-- Recording who changed what. No user has a grant on these tables: triggers write them, and the functions of the next
-- migration read them.

create table mymodule_internal.history_tables (
  recorded regclass primary key,
  kept_days integer not null check (kept_days between 1 and 36500)
);

create table mymodule_internal.history (
  -- Rising, so it orders a row's entries.
  entry bigint generated always as identity,
  made_at timestamptz not null default clock_timestamp(),
  -- Ties a deleted row to the lines that went with it.
  transaction_id xid8 not null default pg_current_xact_id(),
  -- Null for a migration, a seed, the service role, a key or a schedule. For the last two, `made_through` has the name.
  made_by uuid default auth.uid(),
  made_through jsonb,
  organization_id uuid not null,
  -- What happens to a line is an entry of its parent's, with `lines` and `line_id` set.
  recorded regclass not null,
  row_id uuid not null,
  lines regclass,
  line_id uuid,
  action text not null check (action in ('add', 'change', 'delete', 'restore', 'erase')),
  -- Only the columns that changed, by name. Of a delete, the whole row, so that it can be restored.
  old_values jsonb,
  new_values jsonb,
  primary key (row_id, entry)
);
create index on mymodule_internal.history (recorded, made_at);
create index on mymodule_internal.history (organization_id, recorded, entry) where action in ('delete', 'erase') and lines is null;

alter table mymodule_internal.history_tables enable row level security;
alter table mymodule_internal.history enable row level security;

-- The values of `one` that `other` does not have. Null if there are none.
create function mymodule_internal.differing(one jsonb, other jsonb) returns jsonb
language sql immutable
return (select jsonb_object_agg(key, value) from jsonb_each(one) where value <> coalesce(other -> key, 'null'));

-- Deletes up to `most` expired entries of each table, in any organization. So no schedule is needed.
-- A plan that was made while the history was short would go on reading all of it at every write, so none may scan it.
-- That setting makes the plan look costly enough to compile, which would take longer than the work.
create procedure mymodule_internal.prune_history(most bigint)
language plpgsql set search_path = '' set enable_seqscan = off set jit = off
as $$
begin
  delete from mymodule_internal.history where ctid = any (array(
    select expired.ctid from mymodule_internal.history_tables kept, lateral (
      select ctid from mymodule_internal.history
      where recorded = kept.recorded and made_at < now() - make_interval(days => kept.kept_days)
      order by made_at limit most for update skip locked) expired));
end
$$;

-- Runs once after a statement, however many rows that wrote. On a table of lines, it has an argument.
-- Its queries are static, so that an import that updates row by row has each planned once. They name no variable
-- where the table's own columns are in sight, and say "r.*", because a column may have any name.
create function mymodule_internal.record_history() returns trigger
language plpgsql security definer set search_path = ''
as $$
declare
  recorded regclass = tg_relid;
  lines regclass;
  -- The column with the id of the row whose history it is.
  owner_column text = 'id';
  -- What an entry has elsewhere, or has no use for. Of a delete, nothing else is left out.
  implied text[];
  unrecorded text[];
  written bigint;
  orgs uuid[];
begin
  if tg_nargs > 0 then
    select known.parent, known.lines, known.parent_column into recorded, lines, owner_column
    from mymodule_internal.line_tables known where known.lines = tg_relid;
    if not found then return null; end if;
  end if;
  implied = array['id', 'organization_id', 'updated_at', owner_column];
  unrecorded = implied || case when lines is not null then array['position'] end;

  if tg_op = 'INSERT' then
    insert into mymodule_internal.history (organization_id, recorded, row_id, lines, line_id, action, new_values)
    select organization_id, recorded, (vals ->> owner_column)::uuid, lines, case when lines is not null then id end, 'add',
      mymodule_internal.differing(vals - unrecorded - 'created_at', '{}')
    from (select r.organization_id, r.id, to_jsonb(r.*) as vals from new_rows r offset 0) later;
  elsif tg_op = 'DELETE' then
    insert into mymodule_internal.history (organization_id, recorded, row_id, lines, line_id, action, old_values)
    select organization_id, recorded, (vals ->> owner_column)::uuid, lines, case when lines is not null then id end, 'delete',
      vals - implied
    from (select r.organization_id, r.id, to_jsonb(r.*) as vals from old_rows r offset 0) earlier;
  else
    -- A row that gets another id counts as deleted and added. A full join is also never planned as a nested loop.
    insert into mymodule_internal.history (organization_id, recorded, row_id, lines, line_id, action, old_values, new_values)
    select organization_id, recorded, (coalesce(later.vals, earlier.vals) ->> owner_column)::uuid,
      lines, case when lines is not null then id end,
      case when earlier.vals is null then 'add' when later.vals is null then 'delete' else 'change' end,
      case when later.vals is null then earlier.vals - implied else mymodule_internal.differing(earlier.vals - unrecorded, later.vals) end,
      mymodule_internal.differing(later.vals - unrecorded, earlier.vals)
    from (select r.organization_id, r.id, to_jsonb(r.*) as vals from old_rows r) earlier
    full join (select r.organization_id, r.id, to_jsonb(r.*) as vals from new_rows r) later using (organization_id, id)
    where earlier.vals - unrecorded is distinct from later.vals - unrecorded;
  end if;
  get diagnostics written = row_count;

  if tg_op = 'DELETE' then
    orgs = array(select distinct r.organization_id from old_rows r);
  else
    orgs = array(select distinct r.organization_id from new_rows r);
  end if;
  -- Once is enough for a transaction that writes row by row.
  if written > 0 and current_setting('mymodule_history.tidied', true) is distinct from orgs::text then
    perform set_config('mymodule_history.tidied', orgs::text, true);
    perform mymodule_internal.remember_people(org, array[auth.uid()]) from unnest(orgs) org;
    call mymodule_internal.prune_history(1000 + written);
  end if;
  return null;
end
$$;

create procedure mymodule_internal.add_history_triggers(target regclass, prefix text, argument text)
language plpgsql set search_path = ''
as $$
declare
  ending constant text = format('for each statement execute function mymodule_internal.record_history(%s)', argument);
begin
  execute format('create or replace trigger %s_added after insert on %s referencing new table as new_rows %s', prefix, target, ending);
  execute format('create or replace trigger %s_changed after update on %s referencing old table as old_rows new table as new_rows %s',
    prefix, target, ending);
  execute format('create or replace trigger %s_deleted after delete on %s referencing old table as old_rows %s', prefix, target, ending);
end
$$;

create procedure mymodule_internal.keep_history_of_lines(target regclass)
language plpgsql set search_path = ''
as $$
begin
  call mymodule_internal.add_history_triggers(target, 'line_history', 'lines');
end
$$;

-- Records a table's changes and its lines' from now on, and keeps each entry for `days`. Call it again to change those.
create procedure mymodule_internal.keep_history(target regclass, days integer)
language plpgsql set search_path = ''
as $$
declare
  own_lines regclass;
begin
  if exists (select from mymodule_internal.line_tables where lines = target) then
    raise exception 'The lines in % are recorded in the history of their parent.', target;
  end if;
  insert into mymodule_internal.history_tables values (target, days)
  on conflict (recorded) do update set kept_days = excluded.kept_days;
  call mymodule_internal.add_history_triggers(target, 'history', '');
  for own_lines in select lines from mymodule_internal.line_tables where parent = target loop
    call mymodule_internal.keep_history_of_lines(own_lines);
  end loop;
end
$$;

-- Stops recording a table and its lines, and deletes their entries.
create procedure mymodule_internal.drop_history(target regclass)
language plpgsql set search_path = ''
as $$
declare
  recorder record;
begin
  for recorder in
    select tgname, tgrelid::regclass from pg_catalog.pg_trigger where tgfoid = 'mymodule_internal.record_history'::regproc
      and (tgrelid = target or tgrelid in (select lines from mymodule_internal.line_tables where parent = target))
  loop
    execute format('drop trigger %I on %s', recorder.tgname, recorder.tgrelid);
  end loop;
  delete from mymodule_internal.history where target in (recorded, lines);
  delete from mymodule_internal.history_tables where recorded = target;
end
$$;

create function mymodule_internal.with_key_renamed(object jsonb, old_key text, new_key text) returns jsonb
language sql immutable
return case when object ? old_key then object - old_key || jsonb_build_object(new_key, object -> old_key) else object end;

-- Has the entries follow a column to its new name. With none, the column has been dropped: its values are then kept
-- under "-name", apart from those of any later column of that name.
create procedure mymodule_internal.rename_in_history(target regclass, old_name text, new_name text)
language plpgsql set search_path = ''
as $$
begin
  update mymodule_internal.history set
    old_values = mymodule_internal.with_key_renamed(old_values, old_name, coalesce(new_name, '-' || old_name)),
    new_values = mymodule_internal.with_key_renamed(new_values, old_name, coalesce(new_name, '-' || old_name))
  where recorded = coalesce((select parent from mymodule_internal.line_tables where lines = target), target)
    and coalesce(lines, recorded) = target and (old_values ? old_name or new_values ? old_name);
end
$$;

revoke all on routine mymodule_internal.differing, mymodule_internal.prune_history, mymodule_internal.record_history,
  mymodule_internal.add_history_triggers, mymodule_internal.keep_history_of_lines, mymodule_internal.keep_history,
  mymodule_internal.drop_history, mymodule_internal.with_key_renamed, mymodule_internal.rename_in_history from public;
