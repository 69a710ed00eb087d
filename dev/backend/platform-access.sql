-- The platform's roles and subscriptions. Local only, and apart from platform.sql so that an older database gains them.

alter table public.organization_members add column if not exists role text;

create table public.module_subscriptions (
  id uuid primary key default gen_random_uuid(),
  organization_id uuid not null references public.organizations on delete cascade,
  module_id text not null,
  plan text not null,
  status text not null default 'active' check (status in ('active', 'trialing', 'past_due', 'canceled', 'unpaid')),
  current_period_start timestamptz default now(),
  current_period_end timestamptz,
  created_at timestamptz not null default now()
);
create index on public.module_subscriptions (organization_id);

alter table public.module_subscriptions enable row level security;
create policy members on public.module_subscriptions for select to authenticated
  using (organization_id in (select organization_id from public.organization_members));
grant select on public.module_subscriptions to authenticated;

-- As hosted Storage has it: policies alone guard these tables.
grant usage on schema storage to anon, authenticated, service_role;
grant all on storage.buckets, storage.objects to anon, authenticated, service_role;
