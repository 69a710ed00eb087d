create table public.mymodule_jobs (
  id uuid primary key default gen_random_uuid(),
  organization_id uuid not null,
  created_by uuid default auth.uid(),
  kind text not null,
  idempotency_key text,
  input_hash text,
  status text not null default 'running' check (status in ('running', 'done', 'error', 'cancelled')),
  error text,
  total integer not null,
  done integer not null default 0,
  written integer not null default 0,
  reported integer not null default 0,
  next_step integer not null default 0,
  leased_until timestamptz,
  -- How often the next step has been begun.
  attempts integer not null default 0,
  dismissed boolean not null default false,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  unique (organization_id, idempotency_key),
  unique (organization_id, id)
);

-- A step's staged input until it has run, and from then on what it reported.
create table public.mymodule_job_steps (
  job_id uuid not null,
  organization_id uuid not null,
  position integer not null,
  input jsonb,
  report jsonb,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  primary key (organization_id, job_id, position),
  foreign key (organization_id, job_id) references public.mymodule_jobs (organization_id, id) on delete cascade
);

create trigger before_update before update on public.mymodule_jobs
  for each row execute function public.mymodule_before_update();
create trigger before_update before update on public.mymodule_job_steps
  for each row execute function public.mymodule_before_update();

alter table public.mymodule_jobs enable row level security;
alter table public.mymodule_job_steps enable row level security;

create policy members on public.mymodule_jobs for all to authenticated
  using (organization_id = any (array(select public.mymodule_organization_ids())))
  with check (organization_id = any (array(select public.mymodule_organization_ids())));
create policy members on public.mymodule_job_steps for all to authenticated
  using (organization_id = any (array(select public.mymodule_organization_ids())))
  with check (organization_id = any (array(select public.mymodule_organization_ids())));

revoke all on public.mymodule_jobs, public.mymodule_job_steps from anon, authenticated;
grant select, insert, update, delete on public.mymodule_jobs, public.mymodule_job_steps to authenticated, service_role;

-- The functions below run as the user, under the policies above. Each call is one transaction.

-- Returns the job's id, or null if the key was used before for another input.
create function public.mymodule_start_job(org uuid, job_kind text, key text, hash text, batches jsonb) returns uuid
language plpgsql set search_path = ''
as $$
declare
  job uuid;
begin
  delete from public.mymodule_jobs where organization_id = org and updated_at < now() - interval '7 days';

  insert into public.mymodule_jobs (organization_id, kind, idempotency_key, input_hash, total)
  select org, job_kind, key, hash, coalesce(sum(jsonb_array_length(batch)), 0) from jsonb_array_elements(batches) batch
  on conflict (organization_id, idempotency_key) do nothing
  returning id into job;
  if job is null then
    return (select id from public.mymodule_jobs where organization_id = org and idempotency_key = key and input_hash = hash);
  end if;

  insert into public.mymodule_job_steps (job_id, organization_id, position, input)
  select job, org, number - 1, batch from jsonb_array_elements(batches) with ordinality staged (batch, number);
  return job;
end
$$;

-- Returns { job, input }. The input is there only if this call got the lease on the next step.
create function public.mymodule_claim_step(org uuid, job uuid) returns jsonb
language plpgsql set search_path = ''
as $$
declare
  state public.mymodule_jobs;
begin
  update public.mymodule_jobs set leased_until = now() + interval '15 seconds', attempts = attempts + 1
  where organization_id = org and id = job and status = 'running' and (leased_until is null or leased_until < now())
  returning * into state;
  if not found then
    return (select jsonb_build_object('job', to_jsonb(seen)) from public.mymodule_jobs seen where organization_id = org and id = job);
  end if;
  return jsonb_build_object('job', to_jsonb(state), 'input', coalesce(
    (select input from public.mymodule_job_steps where organization_id = org and job_id = job and position = state.next_step),
    '[]'));
end
$$;

-- Applies a step's writes and moves the checkpoint, or does nothing if that step is no longer the next one.
-- So even a worker that outlived its lease cannot apply a step twice, or after a cancel.
create function public.mymodule_commit_step(org uuid, job uuid, step integer, writes jsonb, findings jsonb) returns boolean
language plpgsql set search_path = ''
as $$
declare
  size integer;
  write jsonb;
  columns text;
  changed integer;
  changed_in_all integer = 0;
begin
  perform from public.mymodule_jobs
  where organization_id = org and id = job and status = 'running' and next_step = step for update;
  if not found then return false; end if;

  for write in select * from jsonb_array_elements(writes) loop
    if write ? 'call' then
      execute format('select public.%I($1, $2)', write ->> 'call') into changed using org, write -> 'with';
    else
      select string_agg(distinct ', ' || quote_ident(name), '') into columns
      from jsonb_array_elements(write -> 'rows') item, jsonb_object_keys(item) name where name <> 'organization_id';
      execute format(
        'insert into public.%1$I (organization_id%2$s) select $1%2$s from jsonb_populate_recordset(null::public.%1$I, $2)',
        write ->> 'insert', columns) using org, write -> 'rows';
      get diagnostics changed = row_count;
    end if;
    changed_in_all = changed_in_all + coalesce(changed, 0);
  end loop;

  select jsonb_array_length(input) into size from public.mymodule_job_steps
  where organization_id = org and job_id = job and position = step;
  update public.mymodule_job_steps set input = null, report = nullif(findings, '[]')
  where organization_id = org and job_id = job and position = step;
  update public.mymodule_jobs
  set done = done + coalesce(size, 0), written = written + changed_in_all, reported = reported + jsonb_array_length(findings),
    next_step = step + 1, leased_until = null, attempts = 0,
    status = case when done + coalesce(size, 0) >= total then 'done' when size is null then 'error' else 'running' end
  where id = job;
  return true;
end
$$;

-- However a job ends, its staged input goes and its report stays.
create function public.mymodule_after_job_ends() returns trigger
language plpgsql set search_path = ''
as $$
begin
  delete from public.mymodule_job_steps where organization_id = new.organization_id and job_id = new.id and report is null;
  return null;
end
$$;

create trigger after_job_ends after update of status on public.mymodule_jobs
  for each row when (old.status = 'running' and new.status <> 'running')
  execute function public.mymodule_after_job_ends();

revoke all on function public.mymodule_start_job, public.mymodule_claim_step, public.mymodule_commit_step,
  public.mymodule_after_job_ends from public, anon;
grant execute on function public.mymodule_start_job, public.mymodule_claim_step, public.mymodule_commit_step to authenticated;
