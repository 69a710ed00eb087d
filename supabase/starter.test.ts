import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { migrationFiles } from '../dev/backend/migrations';
import { createPlainPostgres } from '../dev/backend/plain-postgres';

const database = await createPlainPostgres();
afterAll(database.close);

test('a user can run only the five functions that docs/data.md names with their owner’s rights', async () => {
  const exposed = await database.rows(`
    select oid::regproc::text as name from pg_proc
    where prosecdef and has_function_privilege('authenticated', oid, 'execute') order by oid::regproc::text collate "C"`);
  expect(exposed.map(({ name }) => name)).toEqual([
    ...['access', 'discard_files'].map((name) => `mymodule_${name}`),
    'mymodule_internal.find_candidates',
    ...['organization_ids', 'roles'].map((name) => `mymodule_${name}`),
  ]);
});

test('without the membership table the first migration stops and says what to adapt', async () => {
  const migration = `drop table organization_members cascade; ${readFileSync(migrationFiles()[0], 'utf8')}`;
  await expect(database.exec(migration)).rejects.toThrow('organization_members does not exist. Adapt');
});
