-- Supabase cuts a list at 1,000 rows, so the server asks about one organization. It runs as the user.
create function public.mymodule_is_member(org uuid) returns boolean
language sql stable set search_path = ''
as $$
  select exists (select from public.mymodule_organization_ids() own where own = org)
$$;

revoke all on function public.mymodule_is_member(uuid) from public, anon;
grant execute on function public.mymodule_is_member(uuid) to authenticated;
