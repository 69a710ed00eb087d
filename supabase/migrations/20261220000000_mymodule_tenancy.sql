do $$
begin
  if to_regclass('public.organization_members') is null then
    raise exception 'public.organization_members does not exist. Adapt mymodule_organization_ids() in this migration to the way your platform ties users to organizations, and remove this check. See docs/data.md.';
  end if;
end
$$;

-- The one place that knows who belongs to which organization. Every policy, and withOrg, asks it.
-- Never read user_metadata here: users can write their own.
create function public.mymodule_organization_ids() returns setof uuid
language sql stable security definer set search_path = ''
as $$
  select organization_id from public.organization_members where user_id = (select auth.uid())
  -- #region hosts
  -- Under another host, /api/exchange signs the organization into the token. No user can set a top-level claim.
  union
  select (auth.jwt() ->> 'mymodule_organization_id')::uuid where auth.jwt() ? 'mymodule_organization_id'
  -- #endregion
$$;

revoke all on function public.mymodule_organization_ids() from public, anon;
grant execute on function public.mymodule_organization_ids() to authenticated;

-- Policies alone would let a member of two organizations move a row between them.
create function public.mymodule_before_update() returns trigger
language plpgsql set search_path = ''
as $$
begin
  if new.organization_id is distinct from old.organization_id then
    raise exception 'organization_id cannot change' using errcode = 'check_violation';
  end if;
  new.updated_at = now();
  return new;
end
$$;

revoke all on function public.mymodule_before_update() from public, anon, authenticated;
