-- The limits are the bucket's. To change them, update this row in a new migration.
insert into storage.buckets (id, name, public, file_size_limit, allowed_mime_types)
values ('mymodule_files', 'mymodule_files', false, 25000000, array[
  'image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/avif', 'image/heic',
  'application/pdf', 'text/plain', 'text/csv', 'application/zip', 'application/x-zip-compressed',
  'application/msword', 'application/vnd.ms-excel', 'application/vnd.ms-powerpoint',
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  'application/vnd.oasis.opendocument.text', 'application/vnd.oasis.opendocument.spreadsheet']);

-- A file column is jsonb with this as its check. The name is kept here because Storage takes few characters in a path.
create function mymodule_internal.is_file(file jsonb) returns boolean
language sql immutable strict set search_path = ''
as $$
  select coalesce(
    jsonb_typeof(file -> 'path') = 'string'
    and jsonb_typeof(file -> 'name') = 'string' and char_length(file ->> 'name') between 1 and 255
    and jsonb_typeof(file -> 'type') = 'string'
    and jsonb_typeof(file -> 'size') = 'number'
    and octet_length(file::text) <= 2000, false)
$$;

create view mymodule_internal.file_columns as
  select attrelid::regclass as holder, attname::text as column_name from pg_catalog.pg_constraint file_check
  join pg_catalog.pg_attribute on attrelid = conrelid and conkey = array[attnum]
  join pg_catalog.pg_depend on classid = 'pg_catalog.pg_constraint'::regclass and objid = file_check.oid
  where refobjid = 'mymodule_internal.is_file'::regproc;

-- What has become of an upload. One with no row here still waits for its form to be saved.
-- Holding and discarding both claim the path, so a file cannot be deleted while a save is taking it.
create table mymodule_internal.files (
  path text primary key,
  organization_id uuid not null,
  -- The row that holds it. Both are null once it is discarded, which is for good.
  holder regclass,
  holder_id uuid
);
create index on mymodule_internal.files (organization_id, holder, holder_id);

alter table mymodule_internal.files enable row level security;
create policy members on mymodule_internal.files for select to authenticated
  using (organization_id = any (array(select public.mymodule_organization_ids())));
grant select on mymodule_internal.files to authenticated;

-- A row can take only a file that is there, in its own organization, that the user uploaded and no row has had.
create function mymodule_internal.track_files() returns trigger
language plpgsql security definer set search_path = ''
as $$
declare
  paths jsonb = '{}';
  held record;
begin
  if tg_op = 'TRUNCATE' then
    update mymodule_internal.files set holder = null, holder_id = null where holder = tg_relid;
    return null;
  end if;
  if tg_op <> 'DELETE' then
    select coalesce(jsonb_object_agg(file ->> 'path', column_name), '{}') into paths
    from mymodule_internal.file_columns, jsonb_extract_path(to_jsonb(new), column_name) file
    where holder = tg_relid and file ? 'path';
  end if;
  if tg_op <> 'INSERT' then
    update mymodule_internal.files set holder = null, holder_id = null
    where organization_id = old.organization_id and holder = tg_relid and holder_id = old.id and not paths ? path;
  end if;

  for held in select key as path, value as column_name from jsonb_each_text(paths) loop
    continue when exists (
      select from mymodule_internal.files where path = held.path and holder = tg_relid and holder_id = new.id);
    insert into mymodule_internal.files
    select name, new.organization_id, tg_relid, new.id from storage.objects
    where bucket_id = 'mymodule_files' and name = held.path and starts_with(name, new.organization_id || '/')
      and (auth.uid() is null or owner_id = auth.uid()::text)
    on conflict do nothing;
    if not found then
      raise foreign_key_violation using column = held.column_name,
        message = format('The file in "%s" is not an unused upload of yours in this organization.', held.column_name);
    end if;
  end loop;
  return null;
end
$$;

-- A table needs this once, for all of its file columns.
create procedure mymodule_internal.hold_files(target regclass)
language plpgsql set search_path = ''
as $$
begin
  execute format('create or replace trigger hold_files after insert or update or delete on %s
    for each row execute function mymodule_internal.track_files()', target);
  execute format('create or replace trigger release_files after truncate on %s
    for each statement execute function mymodule_internal.track_files()', target);
end
$$;

-- `waiting` for an upload that no row has taken, `discarded`, or for a held one whether the user sees its row.
-- It runs as the user, so a file is as private as its row, whatever policies the table has.
create function mymodule_internal.file_state(file_path text) returns text
language plpgsql stable set search_path = ''
as $$
declare
  file mymodule_internal.files;
  is_visible boolean;
begin
  select * into file from mymodule_internal.files where path = file_path;
  if not found then return 'waiting'; end if;
  if file.holder is null then return 'discarded'; end if;
  if not exists (select from pg_catalog.pg_class where oid = file.holder) then return 'hidden'; end if;
  execute format('select exists (select from %s where id = $1)', file.holder) into is_visible using file.holder_id;
  return case when is_visible then 'visible' else 'hidden' end;
end
$$;

-- Discards the user's own `abandoned` uploads, and any that has waited for a day or lost its table.
-- Returns some paths for the caller to delete through Storage: SQL can remove a file's record, but not its bytes.
create function public.mymodule_discard_files(org uuid, abandoned jsonb) returns jsonb
language plpgsql security definer set search_path = ''
as $$
begin
  if coalesce(public.mymodule_role(org), 'viewer') = 'viewer' then return '[]'; end if;

  insert into mymodule_internal.files (path, organization_id)
  select name, org from storage.objects
  -- The organization's folder, as a range that Storage's index of names serves. "0" follows "/".
  where bucket_id = 'mymodule_files' and name ~>=~ (org || '/') and name ~<~ (org || '0')
    and (created_at < now() - interval '1 day' or (owner_id = auth.uid()::text and abandoned ? name))
    and not exists (select from mymodule_internal.files where path = name)
  on conflict do nothing;

  update mymodule_internal.files set holder = null, holder_id = null
  where organization_id = org and holder is not null and not exists (select from pg_catalog.pg_class where oid = holder);
  delete from mymodule_internal.files
  where organization_id = org and holder is null
    and not exists (select from storage.objects where bucket_id = 'mymodule_files' and name = path);

  return to_jsonb(array(
    select path from mymodule_internal.files where organization_id = org and holder is null limit 100));
end
$$;

-- So that a form can refuse a file before it is sent.
create policy mymodule_limits on storage.buckets for select to authenticated using (id = 'mymodule_files');

create policy mymodule_members on storage.objects for all to authenticated
  using (bucket_id = 'mymodule_files' and split_part(name, '/', 1) = any (array(select org::text from public.mymodule_roles())));

-- All modules share this table. The rest are restrictive, so that another's careless policy cannot open this bucket.
create policy mymodule_no_strangers on storage.objects as restrictive for all to anon
  using (bucket_id <> 'mymodule_files');

create policy mymodule_read on storage.objects as restrictive for select to authenticated
  using (bucket_id <> 'mymodule_files' or (
    split_part(name, '/', 1) = any (array(select org::text from public.mymodule_roles()))
    and case mymodule_internal.file_state(name)
      when 'visible' then true
      when 'waiting' then owner_id = (select auth.uid()::text)
      -- A delete finds only what it may read.
      when 'discarded' then storage.operation() in ('storage.object.delete', 'storage.object.delete_many')
      else false end));

create policy mymodule_add on storage.objects as restrictive for insert to authenticated
  with check (bucket_id <> 'mymodule_files' or (
    split_part(name, '/', 1) = any (array(select org::text from public.mymodule_roles() where role <> 'viewer'))
    and name like '%/%'));

-- Replacing is a new upload, so that a save that fails leaves the old file as it was.
create policy mymodule_change on storage.objects as restrictive for update to authenticated
  using (bucket_id <> 'mymodule_files');

create policy mymodule_delete on storage.objects as restrictive for delete to authenticated
  using (bucket_id <> 'mymodule_files' or (
    split_part(name, '/', 1) = any (array(select org::text from public.mymodule_roles() where role <> 'viewer'))
    and mymodule_internal.file_state(name) in ('discarded', 'waiting')));

revoke all on all routines in schema mymodule_internal from public;
grant execute on function mymodule_internal.is_file, mymodule_internal.file_state to authenticated, service_role;
revoke all on function public.mymodule_discard_files from public, anon;
grant execute on function public.mymodule_discard_files to authenticated;
