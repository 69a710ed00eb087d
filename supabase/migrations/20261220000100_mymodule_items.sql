create table public.mymodule_items (
  id uuid primary key default gen_random_uuid(),
  organization_id uuid not null,
  name text not null check (btrim(name) <> '' and char_length(name) <= 200),
  serial_number text check (char_length(serial_number) <= 100),
  location text check (char_length(location) <= 200),
  cost numeric(12, 2) check (cost <> 'NaN'),
  installed_on date check (installed_on between '0001-01-01' and '9999-12-31'),
  -- The clock, not the transaction's start, so that rows added together keep their order.
  created_at timestamptz not null default clock_timestamp(),
  updated_at timestamptz not null default now()
);

-- Serves both the policy and the newest-first list.
create index on public.mymodule_items (organization_id, created_at desc, id desc);

create trigger before_update before update on public.mymodule_items
  for each row execute function public.mymodule_before_update();

alter table public.mymodule_items enable row level security;

-- As an array, the function runs once per statement and the index can be used.
create policy members on public.mymodule_items for all to authenticated
  using (organization_id = any (array(select public.mymodule_organization_ids())))
  with check (organization_id = any (array(select public.mymodule_organization_ids())));

-- Older Supabase projects grant new tables to everyone, newer ones to no one.
revoke all on public.mymodule_items from anon, authenticated;
grant select, insert, update, delete on public.mymodule_items to authenticated, service_role;
