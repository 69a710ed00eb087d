-- Replaces the one in the imports migration, which read all of an organization's rows at each step of an import.
drop function public.mymodule_find_rows;

-- The rows of a table whose column has one of these texts: [{ value, count, id }], a value each. With any_case, a text
-- that no row has is looked for in other cases too. One JSON value, because Supabase would cut a list at 1,000 rows.
create function public.mymodule_find_rows(
  org uuid, table_name text, column_name text, texts jsonb, any_case boolean default true
) returns jsonb
language plpgsql stable set search_path = ''
as $$
declare
  -- Against a constant array each row costs one look in a hash, however wrong the planner's statistics are.
  query constant text = $query$
    select coalesce(jsonb_agg(matches), '[]') from (
      select %2$I::text as value, count(*) as count, min(id::text) as id from public.%1$I
      where organization_id = $1 and %3$s = any (%4$L) group by 1) matches$query$;
  wanted text[] = array(select jsonb_array_elements_text(texts));
  found_rows jsonb;
begin
  -- Under row-level security, only plain equality can use the column's index.
  begin
    execute format(query, table_name, column_name, quote_ident(column_name), wanted) into found_rows using org;
    if not any_case or not exists (
      select unnest(wanted) except select item ->> 'value' from jsonb_array_elements(found_rows) item
    ) then
      return found_rows;
    end if;
  exception when data_exception or undefined_function or undefined_object then
    -- A text is no value of the column's type, or that type cannot be compared so. As text, any can.
    null;
  end;

  execute format(query, table_name, column_name, format('lower(%I::text)', column_name),
    array(select lower(unnest(wanted)))) into found_rows using org;
  return found_rows;
end
$$;

revoke all on function public.mymodule_find_rows from public, anon;
grant execute on function public.mymodule_find_rows to authenticated;
