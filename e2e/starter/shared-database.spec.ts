import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { ALPHA, ANON_KEY } from '../../dev/backend/accounts';
import { startBackend } from '../../dev/backend/server';
import { stop } from '../../dev/next-process';
import { freePorts } from '../../dev/ports';
import { followJob, startImport } from '../../features/equipment/tests/importing';
import { startPostgres } from '../services/daemons';
import { buildModule, lightenBuild, serveModule } from '../support/build';
import { signIn } from '../support/supabase';
import { setUp } from './project';

/** What the Supabase CLI does: a file whose version is in the project's one table counts as applied. */
async function push(sql, root) {
  await sql.exec(`create schema if not exists supabase_migrations;
    create table if not exists supabase_migrations.schema_migrations (version text primary key)`);
  const applied = await sql.rows('select version from supabase_migrations.schema_migrations');
  for (const name of readdirSync(join(root, 'supabase/migrations')).sort()) {
    const [version] = name.split('_');
    if (applied.some((row) => row.version === version)) continue;
    const text = readFileSync(join(root, 'supabase/migrations', name), 'utf8');
    await sql.exec(`${text}; insert into supabase_migrations.schema_migrations values ('${version}')`);
  }
}

test('two modules that are set up together migrate into one PostgreSQL database, and both work', async () => {
  const ids = ['depot', 'workshop'];
  const modules = await Promise.all(ids.map((id) => setUp('HEAD', id, `--id ${id}`)));
  const [supabasePort, ...ports] = await freePorts(3);
  const postgres = await startPostgres();
  const backend = await startBackend(supabasePort, { databaseUrl: postgres.url });
  const servers = [];
  try {
    for (const { root } of modules) await push(backend.sql, root);
    await backend.migrate();
    const { access_token } = await signIn(backend.url, 'alpha');
    const headers = { Authorization: `Bearer ${access_token}`, 'X-Organization-Id': ALPHA.id };

    for (const [index, { root, borrowPackages }] of modules.entries()) {
      borrowPackages();
      lightenBuild(root);
      await buildModule(root, {
        NEXT_PUBLIC_SUPABASE_URL: backend.url,
        NEXT_PUBLIC_SUPABASE_ANON_KEY: ANON_KEY,
      });
      servers.push(await serveModule(root, ports[index]));
      const url = `http://127.0.0.1:${ports[index]}`;
      const job = await startImport(url, headers, `name\nOf ${ids[index]}`);
      await followJob(`${url}/api/jobs/${job}/events`, () => headers);
      const rows = await fetch(`${url}/api/db/${ids[index]}_items?select=name`, { headers });
      expect(await rows.json()).toEqual([{ name: `Of ${ids[index]}` }]);
    }
  } finally {
    for (const server of servers) await stop(server, 'SIGKILL');
    await backend.close();
    await postgres.remove();
  }
});
