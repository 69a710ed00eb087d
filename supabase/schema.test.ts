import { afterAll, expect, test } from 'vitest';
// #region maintainer
import { readFileSync } from 'node:fs';
import { migrationFiles } from '../dev/backend/migrations';
// #endregion
import { createPlainPostgres } from '../dev/backend/plain-postgres';
import { readRelations, TABLE_PREFIX } from '../dev/backend/schema';
import { readTypes, renderTypes } from '../dev/backend/types';

// Plain Postgres, because the embedded Supabase grants every table to everyone and would hide a missing grant.
const database = await createPlainPostgres();
afterAll(database.close);

async function findFlaws() {
  const flaws = [];
  for (const { name, isView } of await readRelations(database)) {
    const table = `'public."${name}"'::regclass`;
    const column = `(select attnum from pg_attribute where attrelid = ${table} and attname = 'organization_id')`;
    const everywhere = {
      'the module’s prefix': `starts_with('${name}', '${TABLE_PREFIX}')`,
      'a grant to authenticated': `has_table_privilege('authenticated', ${table}, 'select')`,
      'a revoke from anon': `not has_table_privilege('anon', ${table}, 'select, insert, update, delete, truncate')`,
    };
    const forViews = { security_invoker: `reloptions && '{security_invoker=true,security_invoker=on}'` };
    const forTables = {
      'row-level security': 'relrowsecurity',
      'a policy': `exists (select from pg_policy where polrelid = ${table})`,
      'a grant for each policy': `not exists (
        select from pg_policies, unnest(array['SELECT', 'INSERT', 'UPDATE', 'DELETE']) verb
        where tablename = '${name}' and cmd in ('ALL', verb) and not has_table_privilege('authenticated', ${table}, verb))`,
      'a revoke of TRUNCATE, which ignores policies': `not has_table_privilege('authenticated', ${table}, 'truncate')`,
      'an index that starts with organization_id': `exists (select from pg_index where indrelid = ${table} and indkey[0] = ${column})`,
    };
    for (const [need, check] of Object.entries({ ...everywhere, ...(isView ? forViews : forTables) })) {
      const [{ ok }] = await database.rows(`select ${check} as ok from pg_class where oid = ${table}`);
      if (!ok) flaws.push(`${name} lacks ${need}`);
    }
  }
  const functions = await database.rows(`
    select proname from pg_proc where pronamespace = 'public'::regnamespace and prorettype <> 'trigger'::regtype
    and starts_with(proname, '${TABLE_PREFIX}') and has_function_privilege('anon', oid, 'execute')`);
  return [...flaws, ...functions.map(({ proname }) => `${proname}() lacks a revoke from public and anon`)];
}

async function inRolledBack(statements, look) {
  await database.exec('begin');
  try {
    await database.exec(statements);
    return await look();
  } finally {
    await database.exec('rollback');
  }
}

test('every table has row-level security, explicit grants and an index', async () => {
  expect(await findFlaws()).toEqual([]);
});

test('a careless table is caught', async () => {
  const name = `${TABLE_PREFIX}careless`;
  const flaws = await inRolledBack(
    `create table ${name} (organization_id uuid); grant select on ${name} to anon`,
    findFlaws,
  );
  expect(flaws).toEqual(
    expect.arrayContaining(
      ['row-level security', 'a grant to authenticated', 'a revoke from anon'].map(
        (need) => `${name} lacks ${need}`,
      ),
    ),
  );
});

test('a signed-in user can read every table with only the migrations’ grants', async () => {
  const tables = (await readRelations(database)).map(
    ({ name }) => `select organization_id from "${name}" union all`,
  );
  const read = () => database.rows(`${tables.join(' ')} select ${TABLE_PREFIX}organization_ids()`);
  expect(await inRolledBack('set local role authenticated', read)).toEqual([]);
});

test('the types match the migrations (if not: npm run db:types)', async () => {
  expect(readTypes()).toBe(await renderTypes(database));
});

// #region maintainer
test('without the membership table the first migration stops and says what to adapt', async () => {
  const migration = `drop table organization_members cascade; ${readFileSync(migrationFiles()[0], 'utf8')}`;
  await expect(inRolledBack(migration, () => {})).rejects.toThrow(
    /organization_members does not exist. Adapt/,
  );
});
// #endregion
