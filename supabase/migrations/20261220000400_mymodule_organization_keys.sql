-- An upsert through /api/db, and a reference from another table, both need a key that includes the organization.
-- This gives it to each of the module's tables that lacks it. Generated tables have it from the start.
do $$
declare
  keyless regclass;
begin
  for keyless in
    select own.oid from pg_class own
    join pg_attribute id on id.attrelid = own.oid and id.attname = 'id'
    join pg_attribute organization on organization.attrelid = own.oid and organization.attname = 'organization_id'
    where own.relnamespace = 'public'::regnamespace and own.relkind = 'r' and not own.relispartition
      and starts_with(own.relname, 'mymodule_')
      and exists (select from pg_constraint where conrelid = own.oid and contype = 'p' and conkey = array[id.attnum])
      and not exists (
        select from pg_constraint
        where conrelid = own.oid and contype = 'u' and conkey = array[organization.attnum, id.attnum])
  loop
    execute format('alter table %s add unique (organization_id, id)', keyless);
  end loop;
end
$$;
