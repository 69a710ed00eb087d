-- Commits a job's step and claims the next, in one request. It runs as the user, and answers as mymodule_claim_step does.
create function public.mymodule_commit_and_claim(org uuid, job uuid, step integer, writes jsonb, findings jsonb) returns jsonb
language sql set search_path = ''
as $$
  select public.mymodule_commit_step(org, job, step, writes, findings);
  select public.mymodule_claim_step(org, job);
$$;

revoke all on function public.mymodule_commit_and_claim from public, anon;
grant execute on function public.mymodule_commit_and_claim to authenticated;
