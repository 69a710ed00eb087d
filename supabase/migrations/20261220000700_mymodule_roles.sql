-- For what only migrations, triggers and policies use. The Data API does not serve this schema.
create schema mymodule_internal;
grant usage on schema mymodule_internal to authenticated, service_role;

-- The one place that knows where roles are stored: the user's role in each of their organizations.
create function public.mymodule_roles() returns table (org uuid, role text)
language plpgsql stable security definer set search_path = ''
as $$
declare
  stored jsonb;
  has_roles boolean = (
    select count(*) = 3 from pg_catalog.pg_attribute
    where attrelid = to_regclass('public.organization_members') and attname in ('user_id', 'organization_id', 'role'));
begin
  if has_roles then
    select jsonb_object_agg(membership.organization_id, membership.role) into stored
    from public.organization_members membership
    where membership.user_id = (select auth.uid()) and membership.organization_id is not null;
  end if;
  -- #region hosts
  -- Under another host, /api/exchange signs the role into the token, beside the organization.
  if auth.jwt() ? 'mymodule_organization_id' then
    stored = jsonb_build_object(auth.jwt() ->> 'mymodule_organization_id', auth.jwt() ->> 'mymodule_role');
  end if;
  -- #endregion
  return query
    select distinct own, case lower(stored ->> own::text)
      when 'owner' then 'admin' when 'admin' then 'admin' when 'viewer' then 'viewer' else 'member' end
    from public.mymodule_organization_ids() own;
end
$$;

-- Null for somebody who is not a member.
create function public.mymodule_role(org uuid) returns text
language sql stable set search_path = ''
as $$
  select own.role from public.mymodule_roles() own where own.org = mymodule_role.org
$$;

-- Says who may write a table's rows, in place of what it said before. docs/roles.md has the five answers.
-- The policies are restrictive: they take away from what the table's own allow, and never add to it.
create procedure mymodule_internal.set_access(target regclass, access text)
language plpgsql set search_path = ''
as $$
declare
  is_admin constant text = $is$organization_id = any (array(select org from public.mymodule_roles() where role = 'admin'))$is$;
  is_writer constant text = $is$organization_id = any (array(select org from public.mymodule_roles() where role <> 'viewer'))$is$;
  is_creator constant text = 'created_by = (select auth.uid())';
  may_write text = case
    when access = 'everyone' then 'true'
    when access = 'members' then is_writer
    when access = 'admins' then is_admin
    when access in ('own', 'private') then format('(%s and %s) or %s', is_creator, is_writer, is_admin)
  end;
  earlier name;
begin
  if may_write is null then
    raise exception 'The access "%" is none of members, admins, own, private and everyone.', access;
  end if;
  for earlier in select polname from pg_catalog.pg_policy where polrelid = target and starts_with(polname, 'access:') loop
    execute format('drop policy %I on %s', earlier, target);
  end loop;

  if access in ('own', 'private') then
    execute format('alter table %s add column if not exists created_by uuid default auth.uid()', target);
  end if;
  if access = 'private' then
    execute format('create policy "access:private:read" on %s as restrictive for select to authenticated using (%s or %s)',
      target, is_creator, is_admin);
  end if;
  -- `npm run db:types` learns a table's access from these names.
  execute format('create policy "access:%s:add" on %s as restrictive for insert to authenticated with check (%s)', access, target, may_write);
  execute format('create policy "access:%s:change" on %s as restrictive for update to authenticated using (%s)', access, target, may_write);
  execute format('create policy "access:%s:delete" on %s as restrictive for delete to authenticated using (%s)', access, target, may_write);
end
$$;

-- From here on a viewer only reads, in each table that the module has so far.
do $$
declare
  existing regclass;
begin
  for existing in
    select own.oid from pg_class own
    join pg_attribute on attrelid = own.oid and attname = 'organization_id' and atttypid = 'uuid'::regtype
    where own.relnamespace = 'public'::regnamespace and own.relkind in ('r', 'p') and starts_with(own.relname, 'mymodule_')
  loop
    call mymodule_internal.set_access(existing, 'members');
  end loop;
end
$$;

-- A step runs with the rights of whoever takes it. So a job that needs a role is personal: nobody but its starter
-- can take a step, or read or change what is staged.
alter table public.mymodule_jobs
  add column is_personal boolean not null default false,
  -- { status, code, details } of the error that ended it.
  add column failure jsonb;

create policy personal_add on public.mymodule_jobs as restrictive for insert to authenticated
  with check (not is_personal or created_by = (select auth.uid()));
create policy personal_change on public.mymodule_jobs as restrictive for update to authenticated
  using (not is_personal or created_by = (select auth.uid()));
create policy personal_delete on public.mymodule_jobs as restrictive for delete to authenticated
  using (not is_personal or created_by = (select auth.uid()) or updated_at < now() - interval '7 days');
-- A step without a job is left to its not-null check, by which the doctor sees that a member gets past the policies.
create policy personal on public.mymodule_job_steps as restrictive for all to authenticated
  using (job_id is null or exists (
    select from public.mymodule_jobs job
    where job.id = job_id and (not job.is_personal or job.created_by = (select auth.uid()))));

create function public.mymodule_start_personal_job(org uuid, job_kind text, key text, hash text, batches jsonb) returns uuid
language plpgsql set search_path = ''
as $$
declare
  is_new boolean = not exists (select from public.mymodule_jobs where organization_id = org and idempotency_key = key);
  job uuid = public.mymodule_start_job(org, job_kind, key, hash, batches);
begin
  -- A job that was staged earlier may have been open to others since.
  if is_new then update public.mymodule_jobs set is_personal = true where id = job; end if;
  return job;
end
$$;

revoke all on function public.mymodule_roles, public.mymodule_role, public.mymodule_start_personal_job from public, anon;
grant execute on function public.mymodule_roles, public.mymodule_role, public.mymodule_start_personal_job to authenticated;
revoke all on procedure mymodule_internal.set_access from public;
