import postgres from 'postgres';
import { ANON_KEY } from '../dev/backend/accounts';
import { startBackend } from '../dev/backend/server';
import { freePorts } from '../dev/ports';
import { csvOf, followJob, startImport } from '../features/equipment/tests/importing';
import { signIn } from '../e2e/support/supabase';
import items from '../features/equipment/items.table';
import { expectOk } from '../lib/api-error';
import { createTables } from '../lib/data/tables';
import { plainTable } from '../lib/tables/define';
import { WHOLE_LIST } from '../lib/tables/list-state';
import { readRows } from '../lib/tables/read';
import { interleave, ratio, timed } from './measure';
import type { Rig } from './rig';

const ROWS_PER_ORGANIZATION = 1000;

export async function proxy({ instance, supabase, newOrganization }: Rig) {
  const organization = await newOrganization();
  await organization.insert(
    'mymodule_items',
    Array.from({ length: 50 }, (_, index) => ({ name: `Item ${index}` })),
  );
  const query = 'mymodule_items?select=*&order=created_at.desc,id.desc&limit=50';
  const read =
    (url: string, more = {}) =>
    () =>
      timed(async () => {
        const headers = { ...organization.headers(), apikey: ANON_KEY, ...more };
        const response = await expectOk(await fetch(url, { headers }));
        await response.json();
      });
  const contenders = {
    direct: read(`${supabase.url}/rest/v1/${query}&organization_id=eq.${organization.id}`),
    proxied: read(`${instance.url}/api/db/${query}`),
  };

  // For reference: what Next costs with nothing to do, and the proxy without the gzip that Supabase Lite also omits.
  const references = {
    emptyRoute: read(`${instance.url}/api/health`),
    proxiedUncompressed: read(`${instance.url}/api/db/${query}`, { 'Accept-Encoding': 'identity' }),
  };
  const ms = await interleave(501, 1500, { ...contenders, ...references });
  const before = await supabase.requestCount();
  await contenders.proxied();
  return {
    proxyVsDirect: ratio(ms.proxied, ms.direct),
    proxyUpstreamCalls: (await supabase.requestCount()) - before,
    readMs: ms,
  };
}

/** The example's own list query, straight at a Supabase of this size: the proxy's fixed cost would flatter the ratio. */
async function listAt(rig: Rig, organizations: number) {
  const admin = postgres(rig.postgres.url);
  await admin.unsafe(`create database size_${organizations}`).finally(() => admin.end());
  const [port = 0] = await freePorts(1);
  const backend = await startBackend(port, {
    databaseUrl: rig.postgres.url.replace(/postgres$/, `size_${organizations}`),
  });
  rig.onClose(backend.close);
  const { access_token, user } = await signIn(backend.url, 'none');
  const [{ id } = { id: '' }] = await backend.sql.rows<{ id: string }>(`select md5('1')::uuid as id`);
  // The organizations take turns, so each one's rows are spread over the whole table.
  await backend.sql.exec(`
    insert into organizations select md5(n::text)::uuid, n from generate_series(1, ${organizations}) n;
    insert into organization_members values ('${user.id}', '${id}');
    insert into mymodule_items (organization_id, name, serial_number)
    select md5((n % ${organizations} + 1)::text)::uuid, 'Item ' || n / ${organizations}, md5(n::text) from generate_series(1, ${organizations * ROWS_PER_ORGANIZATION}) n`);
  await backend.sql.rows('vacuum analyze');

  const tables = createTables((path, init) =>
    fetch(`${backend.url}${path.replace('/api/db', '/rest/v1')}&organization_id=eq.${id}`, {
      headers: { ...init?.headers, apikey: ANON_KEY, Authorization: `Bearer ${access_token}` },
    }),
  );
  return (search: string, page: number) => () =>
    timed(async () => {
      if (
        !(await readRows({ ...tables, findTable: plainTable }, items, { ...WHOLE_LIST, search, page })).rows
          .length
      )
        throw new Error('The list is empty.');
    });
}

export async function list(rig: Rig) {
  const [small, large] = [await listAt(rig, 10), await listAt(rig, 1000)];
  const ms = await interleave(101, 50, {
    firstAt10k: small('', 0),
    firstAt1m: large('', 0),
    lastAt10k: small('', 19),
    lastAt1m: large('', 19),
    searchAt10k: small('item 77', 0),
    searchAt1m: large('item 77', 0),
  });
  return {
    listAt100x: Math.max(ratio(ms.firstAt1m, ms.firstAt10k), ratio(ms.lastAt1m, ms.lastAt10k)),
    searchAt100x: ratio(ms.searchAt1m, ms.searchAt10k),
    listMs: ms,
  };
}

export async function imports({ instance, newOrganization }: Rig) {
  const importOf = (rows: number) => async () => {
    const [{ headers }, file] = [await newOrganization(), csvOf(rows)];
    return timed(async () => {
      const events = await followJob(
        `${instance.url}/api/jobs/${await startImport(instance.url, headers(), file)}/events`,
        headers,
      );
      if (Object(events.at(-1)?.data).written !== rows) throw new Error('The import lost rows.');
    });
  };
  const ms = await interleave(5, 1, { rows5k: importOf(5000), rows50k: importOf(50_000) });
  return { importAt10x: ratio(ms.rows50k, ms.rows5k), importMs: ms };
}
