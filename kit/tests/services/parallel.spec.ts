import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import postgres from 'postgres';
import { ALPHA, BETA } from '@/dev/backend/accounts';
import { migrationFiles } from '@/dev/backend/migrations';
import { startBackend } from '@/dev/backend/server';
import { freePorts } from '@/dev/ports';
import { signIn } from '@/e2e/support/supabase';
import { startPostgres } from './daemons';

test("PostgreSQL shares a member's sum among its cores, but not a search, and nothing if membership was adapted", async () => {
  const server = await startPostgres();
  const backend = await startBackend((await freePorts(1))[0], { databaseUrl: server.url });
  const plans = [];
  const sql = postgres(server.url, { max: 1, onnotice: ({ message }) => plans.push(message) });
  try {
    const { user } = await signIn(backend.url, 'member');
    await backend.sql.exec(`
      truncate mymodule_items cascade;
      insert into mymodule_items (organization_id, name, cost)
      select id, 'Item', 1 from unnest('{${ALPHA.id},${BETA.id}}'::uuid[]) id, generate_series(1, 5000);
      analyze mymodule_items`);
    const runAsMember = (query) =>
      sql.begin(async (transaction) => {
        // The costs are lowered so that a table this small is worth sharing out. Every plan arrives as a notice.
        await transaction.unsafe(`
          set local parallel_setup_cost = 0; set local parallel_tuple_cost = 0; set local min_parallel_table_scan_size = 0;
          load 'auto_explain'; set local auto_explain.log_min_duration = 0; set local auto_explain.log_level = notice;
          set local auto_explain.log_nested_statements = on;
          set local request.jwt.claim.sub = '${user.id}'; set local role authenticated`);
        plans.length = 0;
        const [[result]] = await transaction.unsafe(query).values();
        return { result: Number(result), isShared: plans.join().includes('Gather') };
      });
    const sum = 'select sum(cost) from mymodule_items';
    const search = `select mymodule_search('${ALPHA.id}', 'mymodule_items', 'name', 'it') -> 'total'`;
    expect(await runAsMember(sum)).toEqual({ result: 5000, isShared: true });
    expect(await runAsMember(search)).toEqual({ result: 5000, isShared: false });

    // Catching an error is one of the things that a function may not do during a parallel query.
    const migration = migrationFiles().find((file) => file.endsWith('_parallel_reads.sql'));
    await backend.sql.exec(`
      create or replace function mymodule_organization_ids() returns setof uuid language plpgsql stable as $$
      begin return next '${ALPHA.id}'; exception when others then return; end $$;
      ${readFileSync(migration, 'utf8')}`);
    expect(await runAsMember(sum)).toEqual({ result: 5000, isShared: false });
  } finally {
    await sql.end();
    await backend.close();
    await server.remove();
  }
});
