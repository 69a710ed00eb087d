import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import postgres from 'postgres';
import { ALPHA, BETA } from '../../dev/backend/accounts';
import { migrationFiles } from '../../dev/backend/migrations';
import { startBackend } from '../../dev/backend/server';
import { freePorts } from '../../dev/ports';
import { signIn } from '../support/supabase';
import { startPostgres } from './daemons';

test("PostgreSQL shares a member's sum among its cores, unless membership was adapted", async () => {
  const server = await startPostgres();
  const backend = await startBackend((await freePorts(1))[0], { databaseUrl: server.url });
  const sql = postgres(server.url, { max: 1 });
  try {
    const { user } = await signIn(backend.url, 'member');
    await backend.sql.exec(`
      truncate mymodule_items cascade;
      insert into mymodule_items (organization_id, name, cost)
      select id, 'Item', 1 from unnest('{${ALPHA.id},${BETA.id}}'::uuid[]) id, generate_series(1, 500);
      analyze mymodule_items`);
    const sumAsMember = () =>
      sql.begin(async (transaction) => {
        // The costs are lowered so that a table this small is worth sharing out.
        await transaction.unsafe(`
          set local parallel_setup_cost = 0; set local parallel_tuple_cost = 0; set local min_parallel_table_scan_size = 0;
          set local request.jwt.claim.sub = '${user.id}'; set local role authenticated`);
        const query = 'select sum(cost)::integer from mymodule_items';
        const plan = await transaction.unsafe(`explain ${query}`).values();
        const [{ sum }] = await transaction.unsafe(query);
        return { sum, isShared: plan.join().includes('Gather') };
      });
    expect(await sumAsMember()).toEqual({ sum: 500, isShared: true });

    // Catching an error is one of the things that a function may not do during a parallel query.
    const migration = migrationFiles().find((file) => file.endsWith('_parallel_reads.sql'));
    await backend.sql.exec(`
      create or replace function mymodule_organization_ids() returns setof uuid language plpgsql stable as $$
      begin return next '${ALPHA.id}'; exception when others then return; end $$;
      ${readFileSync(migration, 'utf8')}`);
    expect(await sumAsMember()).toEqual({ sum: 500, isShared: false });
  } finally {
    await sql.end();
    await backend.close();
    await server.remove();
  }
});
