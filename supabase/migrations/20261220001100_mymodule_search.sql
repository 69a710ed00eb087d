-- A shared project may have the extension already, in any schema. Without it a search is slower, and no different.
do $$
begin
  if exists (select from pg_available_extensions where name = 'pg_trgm' and installed_version is null) then
    create schema if not exists extensions;
    create extension pg_trgm with schema extensions;
  end if;
end
$$;

create procedure mymodule_internal.index_for_search(target regclass, variadic columns text[])
language plpgsql set search_path = ''
as $$
declare
  trigrams regnamespace = (select extnamespace from pg_catalog.pg_extension where extname = 'pg_trgm');
  searched text;
begin
  if trigrams is null then return; end if;
  foreach searched in array columns loop
    execute format('create index on %s using gin (%I %s.gin_trgm_ops)', target, searched, trigrams);
  end loop;
end
$$;

-- One index for each direction, because both put empty values last and ties newest first.
create procedure mymodule_internal.index_for_sorting(target regclass, variadic columns text[])
language plpgsql set search_path = ''
as $$
declare
  sorted text;
begin
  foreach sorted in array columns loop
    execute format('create index on %s (organization_id, %I, created_at desc)', target, sorted);
    execute format('create index on %s (organization_id, %I desc nulls last, created_at desc)', target, sorted);
  end loop;
end
$$;

-- The FROM and WHERE of a search. $1 is the organization, and $2 the text: after `***=` none of it is syntax.
create function mymodule_internal.search_sql(table_name text, fields text[]) returns text
language plpgsql immutable set search_path = ''
as $$
begin
  if not starts_with(table_name, 'mymodule_') then
    raise invalid_parameter_value using message = 'Only this module''s tables can be searched.';
  end if;
  return format('from public.%I where organization_id = $1 and (%s)', table_name,
    (select string_agg(format($is$%I::text ~* ('***=' || $2)$is$, field), ' or ') from unnest(fields) field));
end
$$;

-- Postgres uses no trigram index under row-level security, so this looks with its owner's rights. What it finds may be
-- hidden from the user: never expose it. Null if there are too many for the index to be of use, or if the policies
-- bind the owner too.
create function mymodule_internal.find_candidates(org uuid, table_name text, fields text[], wanted text) returns uuid[]
language plpgsql stable security definer set search_path = ''
as $$
declare
  ids uuid[];
begin
  if not public.mymodule_is_member(org) then return '{}'; end if;
  if row_security_active(format('public.%I', table_name)) then return null; end if;
  execute format('select array(select id %s limit 10001)', mymodule_internal.search_sql(table_name, fields))
    into ids using org, wanted;
  return case when cardinality(ids) <= 10000 then ids end;
end
$$;

-- The rows that have `wanted` in one of `fields`, which are separated by commas: how many, up to 10,001, and the ids of
-- the newest 100. From an edge, they are the 100 that follow it. It runs as the user, so that hidden rows change
-- nothing in the answer. Null for somebody who is not a member.
create function public.mymodule_search(
  org uuid, table_name text, fields text, wanted text,
  edge_time timestamptz default null, edge_id uuid default null, oldest_first boolean default false
) returns jsonb
language plpgsql stable set search_path = ''
as $$
declare
  columns text[] = string_to_array(fields, ',');
  candidates uuid[] = mymodule_internal.find_candidates(org, table_name, columns, wanted);
  matches text = 'select id, created_at ' || mymodule_internal.search_sql(table_name, columns);
  answer jsonb;
begin
  if not public.mymodule_is_member(org) then return null; end if;
  execute format($query$
    with matches as %1$s
    select jsonb_build_object(
      'total', (select count(*) from (select from matches limit 10001) counted),
      'ids', array(
        select id from matches where $5 is null or (created_at, id) %2$s ($4, $5)
        order by created_at %3$s, id %3$s limit 100))$query$,
    -- Few are read by their ids, once. Many are soon met by reading the list in its order.
    format(case when candidates is null then 'not materialized (%s)' else 'materialized (%s and id = any ($3))' end, matches),
    case when oldest_first then '>' else '<' end,
    case when oldest_first then 'asc' else 'desc' end
  ) into answer using org, wanted, candidates, edge_time, edge_id;
  return answer;
end
$$;

revoke all on procedure mymodule_internal.index_for_search, mymodule_internal.index_for_sorting from public;
revoke all on function mymodule_internal.search_sql, mymodule_internal.find_candidates, public.mymodule_search from public, anon;
grant execute on function mymodule_internal.search_sql, mymodule_internal.find_candidates, public.mymodule_search to authenticated;
