alter table public.mymodule_service_visits
  add column report jsonb check (mymodule_internal.is_file(report));

call mymodule_internal.hold_files('public.mymodule_service_visits');
