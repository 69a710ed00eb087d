-- Postgres never shares a query among its cores if a policy calls a function with the default, `parallel unsafe`.
-- With `restricted`, the function still runs once in the user's own process, and a large sum can use the other cores.
-- A function that was adapted to read membership elsewhere is left alone, because it might not be safe: see docs/data.md.
do $$
begin
  if exists (
    select from pg_catalog.pg_proc defined join pg_catalog.pg_language language on language.oid = defined.prolang
    where defined.oid = 'public.mymodule_organization_ids()'::regprocedure
      and language.lanname = 'sql' and defined.prosrc like '%from public.organization_members where%'
  ) then
    alter function public.mymodule_organization_ids() parallel restricted;
  end if;
end
$$;

-- A search for a common word has its page of matches in less time than it takes to start another core's process.
alter function public.mymodule_search set max_parallel_workers_per_gather = 0;
