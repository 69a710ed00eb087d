-- The Nostr sign-in proofs that have been used. They belong to no organization, so they have a schema of their own,
-- which the API does not expose.
create schema mymodule_proofs;
grant usage on schema mymodule_proofs to authenticated;

create table mymodule_proofs.spent (
  id uuid primary key,
  spent_at timestamptz not null default now()
);
create index on mymodule_proofs.spent (spent_at);

alter table mymodule_proofs.spent enable row level security;
revoke all on mymodule_proofs.spent from public, anon, authenticated;
grant insert (id), select (spent_at), delete on mymodule_proofs.spent to authenticated;

-- The exchange signs a token whose subject is the proof. Nobody else can, so nobody else can spend it.
create policy spend on mymodule_proofs.spent for insert to authenticated with check (id = (select auth.uid()));
-- A proof is fresh for two minutes at most. The rest is room for servers whose clocks differ.
create policy see_stale on mymodule_proofs.spent for select to authenticated
  using (spent_at < now() - interval '10 minutes');
create policy forget_stale on mymodule_proofs.spent for delete to authenticated
  using (spent_at < now() - interval '10 minutes');

-- True for the first caller alone: the primary key decides between two at once.
create function public.mymodule_spend_proof(proof uuid) returns boolean
language plpgsql set search_path = ''
as $$
begin
  if proof is distinct from auth.uid() then return false; end if;
  -- Supabase refuses a delete with no condition. The policy has the real one.
  delete from mymodule_proofs.spent where spent_at < now();
  insert into mymodule_proofs.spent (id) values (proof) on conflict do nothing;
  return found;
end
$$;

revoke all on function public.mymodule_spend_proof(uuid) from public, anon;
grant execute on function public.mymodule_spend_proof(uuid) to authenticated;
