import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { ALPHA } from '@/dev/backend/accounts';
import { startBackend } from '@/dev/backend/server';
import { DEFAULT_PORTS, freePorts } from '@/dev/ports';
import { followJob, startImport } from '../support/importing';
import { startPostgres } from './daemons';
import { platformAt } from '@/e2e/support/addresses';
import { signIn } from '@/e2e/support/supabase';
import { runScript } from '../support/dev-process';
import { setUp } from '../support/project';

// Each module's routes are served by its own copy of the tests' server.
const serve = (platform) => `
  import { resolve } from 'node:path';
  import { serveUnbuilt } from '../e2e/support/unbuilt/server';
  await serveUnbuilt(${JSON.stringify(platform)}, resolve('e2e/support/unbuilt'), (name, work) => work());
  console.log('Serving');`;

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

    for (const [index, { root, write }] of modules.entries()) {
      const platform = platformAt(
        { ...DEFAULT_PORTS, MODULE_PORT: ports[index], SUPABASE_PORT: supabasePort },
        root,
      );
      write('.local/serve.ts', serve(platform));
      servers.push(runScript(root, ['.local/serve.ts']));
      await servers[index].prints('Serving');
      const url = platform.moduleUrl;
      const job = await startImport(url, headers, `name\nOf ${ids[index]}`);
      await followJob(`${url}/api/jobs/${job}/events`, () => headers);
      const rows = await fetch(`${url}/api/db/${ids[index]}_items?select=name`, { headers });
      expect(await rows.json()).toEqual([{ name: `Of ${ids[index]}` }]);
    }
  } finally {
    for (const server of servers) await server.stop();
    await backend.close();
    await postgres.remove();
  }
});
