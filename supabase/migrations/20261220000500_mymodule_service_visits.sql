create type public.mymodule_service_visits_status_enum as enum ('planned', 'done', 'cancelled');

create table public.mymodule_service_visits (
  id uuid primary key default gen_random_uuid(),
  organization_id uuid not null,
  summary text not null check (btrim(summary) <> '' and char_length(summary) <= 500),
  item_id uuid not null,
  visited_on date not null,
  status public.mymodule_service_visits_status_enum not null default 'planned',
  cost numeric(12, 2) check (cost between 0 and 9999999999.99),
  under_warranty boolean not null default false,
  notes text check (char_length(notes) <= 20000),
  created_at timestamptz not null default clock_timestamp(),
  updated_at timestamptz not null default now(),
  unique (organization_id, id),
  foreign key (organization_id, item_id) references public.mymodule_items (organization_id, id)
);

create index on public.mymodule_service_visits (organization_id, created_at desc, id desc);
create index on public.mymodule_service_visits (organization_id, item_id);

create trigger before_update before update on public.mymodule_service_visits
  for each row execute function public.mymodule_before_update();

alter table public.mymodule_service_visits enable row level security;

create policy members on public.mymodule_service_visits for all to authenticated
  using (organization_id = any (array(select public.mymodule_organization_ids())))
  with check (organization_id = any (array(select public.mymodule_organization_ids())));

revoke all on public.mymodule_service_visits from anon, authenticated;
grant select, insert, update, delete on public.mymodule_service_visits to authenticated, service_role;
