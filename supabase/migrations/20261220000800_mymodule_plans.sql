-- The one place that knows how the platform records subscriptions. Null where it records none.
create function mymodule_internal.plan_of(org uuid) returns text
language plpgsql stable set search_path = ''
as $$
begin
  if to_regclass('public.module_subscriptions') is null then return null; end if;
  return coalesce((
    select lower(plan::text) from public.module_subscriptions
    where organization_id = org and module_id::text = 'my-module'
      and (status::text = 'active'
        or (status::text in ('trialing', 'past_due') and coalesce(current_period_end > now(), true)))
    order by lower(plan::text) = 'free', created_at desc
    limit 1), 'free');
end
$$;

-- One row: the free plan's limit, as module.json has it. `npm run generate -- limits` writes the migration that sets it.
create table mymodule_internal.free_limits (
  is_the_row boolean primary key default true check (is_the_row),
  max_items bigint check (max_items >= 0)
);
insert into mymodule_internal.free_limits default values;

-- Kept only while there is a limit. With it, an insert never counts a table.
create table mymodule_internal.item_counts (
  organization_id uuid,
  counted regclass,
  items bigint not null,
  primary key (organization_id, counted)
);

alter table mymodule_internal.free_limits enable row level security;
alter table mymodule_internal.item_counts enable row level security;

create view mymodule_internal.counted_tables as
  select tgrelid::regclass as counted from pg_catalog.pg_trigger where tgname = 'mymodule_count_added';

-- Null for no limit.
create function mymodule_internal.max_items_of(org uuid) returns bigint
language sql stable set search_path = ''
as $$
  select max_items from mymodule_internal.free_limits where mymodule_internal.plan_of(org) = 'free'
$$;

create function mymodule_internal.items_of(org uuid) returns bigint
language sql stable set search_path = ''
as $$
  select coalesce(sum(items), 0) from mymodule_internal.item_counts join mymodule_internal.counted_tables using (counted)
  where organization_id = org
$$;

-- Runs once after a statement, so the policies and constraints have had their say.
create function mymodule_internal.count_change() returns trigger
language plpgsql security definer set search_path = ''
as $$
declare
  change record;
  allowed bigint;
begin
  if (select max_items from mymodule_internal.free_limits) is null then return null; end if;
  if tg_op = 'TRUNCATE' then
    delete from mymodule_internal.item_counts where counted = tg_relid;
    return null;
  end if;

  for change in
    select organization_id as org, count(*) as size from changed where organization_id is not null group by 1 order by 1
  loop
    allowed = case when tg_op = 'INSERT' then mymodule_internal.max_items_of(change.org) end;
    -- Inserts take turns from here to their commit, whichever table they are in, so each sees all before it.
    if allowed is not null then
      perform pg_advisory_xact_lock(hashtextextended('mymodule_limit ' || change.org, 0));
    end if;
    insert into mymodule_internal.item_counts as known
    values (change.org, tg_relid, case when tg_op = 'INSERT' then change.size else -change.size end)
    on conflict (organization_id, counted) do update set items = known.items + excluded.items;

    if allowed is not null and mymodule_internal.items_of(change.org) > allowed then
      -- PostgREST answers this code with the status 402.
      raise sqlstate 'PT402' using
        message = format('The free plan has room for %s items (max_items).', allowed),
        detail = format('max_items=%s', allowed),
        hint = 'Delete some, or move to a paid plan.';
    end if;
  end loop;
  return null;
end
$$;

create procedure mymodule_internal.recount(target regclass)
language plpgsql set search_path = ''
as $$
begin
  execute format('lock table %s in share mode', target);
  delete from mymodule_internal.item_counts where counted = target;
  if (select max_items from mymodule_internal.free_limits) is null then return; end if;
  execute format(
    'insert into mymodule_internal.item_counts
     select organization_id, $1, count(*) from %s where organization_id is not null group by 1', target) using target;
end
$$;

-- Says whether a table's rows are items, as max_items counts them.
create procedure mymodule_internal.count_as_items(target regclass, is_counted boolean default true)
language plpgsql set search_path = ''
as $$
declare
  earlier name;
begin
  for earlier in select tgname from pg_catalog.pg_trigger where tgrelid = target and starts_with(tgname, 'mymodule_count_') loop
    execute format('drop trigger %I on %s', earlier, target);
  end loop;
  if not is_counted then return; end if;

  execute format('create trigger mymodule_count_added after insert on %s referencing new table as changed
    for each statement execute function mymodule_internal.count_change()', target);
  execute format('create trigger mymodule_count_deleted after delete on %s referencing old table as changed
    for each statement execute function mymodule_internal.count_change()', target);
  execute format('create trigger mymodule_count_emptied after truncate on %s
    for each statement execute function mymodule_internal.count_change()', target);
  call mymodule_internal.recount(target);
end
$$;

create procedure mymodule_internal.set_max_items(new_limit bigint)
language plpgsql set search_path = ''
as $$
declare
  target regclass;
begin
  update mymodule_internal.free_limits set max_items = new_limit where is_the_row;
  for target in select counted from mymodule_internal.counted_tables loop
    call mymodule_internal.recount(target);
  end loop;
end
$$;

-- What the module shows of the user's role and plan, in one call. Null for somebody who is not a member.
create function public.mymodule_access(org uuid) returns jsonb
language sql stable security definer set search_path = ''
as $$
  select jsonb_build_object(
    'role', role,
    'plan', plan,
    'maxItems', mymodule_internal.max_items_of(org),
    'items', mymodule_internal.items_of(org),
    'freeMaxItems', (select max_items from mymodule_internal.free_limits))
  from public.mymodule_role(org) role, mymodule_internal.plan_of(org) plan
  where role is not null
$$;

do $$
declare
  existing regclass;
begin
  for existing in
    select own.oid from pg_class own
    join pg_policy on polrelid = own.oid and polname = 'access:members:add'
    where own.relnamespace = 'public'::regnamespace and not own.relispartition and starts_with(own.relname, 'mymodule_')
      and own.relname not in ('mymodule_jobs', 'mymodule_job_steps')
  loop
    call mymodule_internal.count_as_items(existing);
  end loop;
end
$$;

revoke all on all routines in schema mymodule_internal from public;
revoke all on function public.mymodule_access from public, anon;
grant execute on function public.mymodule_access to authenticated;
