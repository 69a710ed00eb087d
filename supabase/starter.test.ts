import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { migrationFiles } from '../dev/backend/migrations';
import { createPlainPostgres } from '../dev/backend/plain-postgres';

const database = await createPlainPostgres();
afterAll(database.close);

test('the membership function is the only one that a user can run with its owner’s rights', async () => {
  const exposed = await database.rows(`
    select proname from pg_proc
    where pronamespace = 'public'::regnamespace and prosecdef and has_function_privilege('authenticated', oid, 'execute')`);
  expect(exposed).toEqual([{ proname: 'mymodule_organization_ids' }]);
});

test('without the membership table the first migration stops and says what to adapt', async () => {
  const migration = `drop table organization_members cascade; ${readFileSync(migrationFiles()[0], 'utf8')}`;
  await expect(database.exec(migration)).rejects.toThrow('organization_members does not exist. Adapt');
});
