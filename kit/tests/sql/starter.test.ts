import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { migrationFiles } from '@/dev/backend/migrations';
import { createPlainPostgres } from '@/dev/backend/plain-postgres';

const database = await createPlainPostgres();
afterAll(database.close);

test('a user can run only the functions that docs/data.md names with their owner’s rights', async () => {
  const exposed = await database.rows(`
    select oid::regproc::text as name from pg_proc
    where prosecdef and has_function_privilege('authenticated', oid, 'execute') order by oid::regproc::text collate "C"`);
  expect(exposed.map(({ name }) => name)).toEqual([
    ...['access', 'add_key', 'discard_files'].map((name) => `mymodule_${name}`),
    ...[
      'entries_of',
      'erase',
      'find_alike',
      'find_candidates',
      'find_deletions',
      'kept_days_of',
      'put_back',
    ].map((name) => `mymodule_internal.${name}`),
    ...['keys', 'note_visit', 'organization_ids', 'people', 'revoke_key', 'roles'].map(
      (name) => `mymodule_${name}`,
    ),
  ]);
});

test('not even Storage’s own superuser can give a file new bytes, except in another bucket', async () => {
  // As Storage records the end of an upload.
  const finishUpload = (bucket, version) =>
    database.exec(`
      insert into storage.objects (bucket_id, name, version) values ('${bucket}', 'a/b', '${version}')
      on conflict (bucket_id, name) do update set version = excluded.version, metadata = excluded.metadata`);
  await database.exec(`insert into storage.buckets (id, name) values ('other', 'other')`);
  for (const bucket of ['mymodule_files', 'other']) await finishUpload(bucket, 'first');

  await expect(finishUpload('mymodule_files', 'second')).rejects.toMatchObject({ code: '42501' });
  await finishUpload('mymodule_files', 'first');
  await finishUpload('other', 'second');
  expect(await database.rows('select bucket_id, version from storage.objects order by 1')).toEqual([
    { bucket_id: 'mymodule_files', version: 'first' },
    { bucket_id: 'other', version: 'second' },
  ]);
});

test('without the membership table the first migration stops and says what to adapt', async () => {
  const migration = `drop table organization_members cascade; ${readFileSync(migrationFiles()[0], 'utf8')}`;
  await expect(database.exec(migration)).rejects.toThrow('organization_members does not exist. Adapt');
});
