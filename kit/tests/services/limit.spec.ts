import { expect, test } from '@playwright/test';
import postgres from 'postgres';
import { ALPHA, ANON_KEY, BETA } from '@/dev/backend/accounts';
import { startBackend } from '@/dev/backend/server';
import { freePorts } from '@/dev/ports';
import { signIn } from '@/e2e/support/supabase';
import { startPostgres } from './daemons';

const [AT_ONCE, ROOM] = [50, 20];

test('fifty concurrent inserts and imports on PostgreSQL stop exactly at the limit', async () => {
  const server = await startPostgres();
  const backend = await startBackend((await freePorts(1))[0], { databaseUrl: server.url });
  const sql = postgres(server.url, { max: AT_ONCE, onnotice: () => {} });
  const countIn = async ({ id }) => {
    const [{ count }] = await sql`select count(*)::int from (
      select organization_id from mymodule_items union all select organization_id from mymodule_trips) each where organization_id = ${id}`;
    return count;
  };
  try {
    await backend.sql.exec(`
      truncate mymodule_items cascade;
      create table mymodule_trips (organization_id uuid, name text, created_at timestamptz);
      grant insert on mymodule_trips to authenticated;
      call mymodule_internal.count_as_items('mymodule_trips');
      call mymodule_internal.set_max_items(${ROOM});
      delete from module_subscriptions`);
    const { access_token, user } = await signIn(backend.url, 'both');

    // Fifty open transactions, released together, over two tables. Each lingers, so that a count without a lock would be stale.
    const gate = [];
    const outcomes = await Promise.all(
      Array.from({ length: AT_ONCE }, (_, index) =>
        sql
          .begin(async (transaction) => {
            await transaction`select set_config('role', 'authenticated', true), set_config('request.jwt.claim.sub', ${user.id}, true)`;
            await new Promise((open) => {
              if (gate.push(open) === AT_ONCE) gate.forEach((each) => each());
            });
            const batch = {
              table: 'mymodule_trips',
              rows: [{ line: 2, values: { name: 'a' } }],
              rejected: [],
            };
            if (index % 2)
              await transaction`insert into mymodule_items (organization_id, name) values (${ALPHA.id}, 'a')`;
            else await transaction`select mymodule_write_import(${ALPHA.id}, ${sql.json(batch)})`;
            await transaction`select pg_sleep(0.02)`;
            return 'added';
          })
          .catch((error) => error.code),
      ),
    );
    expect(outcomes.sort()).toEqual([...Array(AT_ONCE - ROOM).fill('PT402'), ...Array(ROOM).fill('added')]);
    expect(await countIn(ALPHA)).toBe(ROOM);

    const answers = await Promise.all(
      Array.from({ length: AT_ONCE }, () =>
        fetch(`${backend.url}/rest/v1/mymodule_items`, {
          method: 'POST',
          headers: {
            apikey: ANON_KEY,
            Authorization: `Bearer ${access_token}`,
            'Content-Type': 'application/json',
          },
          body: JSON.stringify({ organization_id: BETA.id, name: 'a' }),
        }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([
      ...Array(ROOM).fill(201),
      ...Array(AT_ONCE - ROOM).fill(402),
    ]);
    expect(await countIn(BETA)).toBe(ROOM);
  } finally {
    await sql.end();
    await backend.close();
    await server.remove();
  }
});
