do $$
declare
  wanted record;
begin
  for wanted in
    select 'mymodule_items' as target, 'sorting' as purpose, unnest('{name,serial_number,location,cost,installed_on}'::text[]) as field
    union all select 'mymodule_items', 'search', unnest('{name,serial_number,location}'::text[])
    union all select 'mymodule_service_visits', 'sorting', unnest('{summary,visited_on,status,cost,under_warranty}'::text[])
    union all select 'mymodule_service_visits', 'search', unnest('{summary,notes}'::text[])
  loop
    begin
      execute format('call mymodule_internal.index_for_%s(%L, %L)', wanted.purpose, 'public.' || wanted.target, wanted.field);
    exception when undefined_table or undefined_column or datatype_mismatch or program_limit_exceeded then
      -- The module's author has changed the example since.
      raise notice 'No index for % on %.%: %', wanted.purpose, wanted.target, wanted.field, sqlerrm;
    end;
  end loop;
end
$$;
