import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { migrationFiles } from '../dev/backend/migrations';
import { createPlainPostgres } from '../dev/backend/plain-postgres';

const database = await createPlainPostgres();
afterAll(database.close);

test('a user can run only the four functions that docs/data.md names with their owner’s rights', async () => {
  const exposed = await database.rows(`
    select proname from pg_proc
    where prosecdef and has_function_privilege('authenticated', oid, 'execute') order by 1`);
  expect(exposed).toEqual(
    ['access', 'discard_files', 'organization_ids', 'roles'].map((name) => ({ proname: `mymodule_${name}` })),
  );
});

test('without the membership table the first migration stops and says what to adapt', async () => {
  const migration = `drop table organization_members cascade; ${readFileSync(migrationFiles()[0], 'utf8')}`;
  await expect(database.exec(migration)).rejects.toThrow('organization_members does not exist. Adapt');
});
