-- What the platform's Supabase project already has when a module arrives. Local only.

do $$
declare role_name text;
begin
  foreach role_name in array array['anon', 'authenticated', 'service_role'] loop
    if to_regrole(role_name) is null then execute format('create role %I nologin', role_name); end if;
  end loop;
end
$$;
alter role service_role bypassrls;
grant usage on schema public, auth to anon, authenticated, service_role;

create table public.organizations (
  id uuid primary key default gen_random_uuid(),
  name text not null
);

create table public.organization_members (
  user_id uuid not null,
  organization_id uuid not null references public.organizations on delete cascade,
  primary key (user_id, organization_id)
);

-- Stands for the tables of other modules, which this one may read and write too.
create table public.platform_notes (
  id uuid primary key default gen_random_uuid(),
  organization_id uuid not null references public.organizations on delete cascade,
  parent_id uuid references public.platform_notes,
  text text
);

alter table public.organizations enable row level security;
alter table public.organization_members enable row level security;
alter table public.platform_notes enable row level security;

create policy own on public.organization_members for select to authenticated
  using (user_id = (select auth.uid()));
create policy members on public.organizations for select to authenticated
  using (id in (select organization_id from public.organization_members));
create policy members on public.platform_notes for all to authenticated
  using (organization_id in (select organization_id from public.organization_members));

grant select on public.organizations, public.organization_members to authenticated;
grant select, insert, update, delete on public.platform_notes to authenticated;
