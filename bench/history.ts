import postgres from 'postgres';
import { ANON_KEY } from '../dev/backend/accounts';
import { startBackend } from '../dev/backend/server';
import { freePorts } from '../dev/ports';
import { createOrganization, signIn } from '../e2e/support/supabase';
import { followJob } from '../kit/tests/support/importing';
import { expectOk } from '../lib/api-error';
import { ENTRIES_IN_A_PAGE } from '../lib/history/entry';
import { interleave, ratio, timed } from './measure';
import type { Rig } from './rig';

const VISITS = 'mymodule_service_visits';
const ROWS = { adding: 10_000, updating: 2000 };
const ENTRIES_OF_A_ROW = 100;

/** The same file into the same table, with its history's triggers on and off. */
async function importsOf(
  { instance, newOrganization, postgres: server, onClose }: Rig,
  kind: keyof typeof ROWS,
) {
  const sql = postgres(server.url, { max: 1 });
  onClose(() => sql.end());
  const count = ROWS[kind];
  const switchTriggers = (verb: string) =>
    sql.unsafe(
      `alter table ${VISITS} ${['added', 'changed'].map((name) => `${verb} trigger history_${name}`)}`,
    );

  const importOnce = (hasHistory: boolean) => async () => {
    const organization = await newOrganization();
    const { headers } = organization;
    const [item] = await organization.insert('mymodule_items', [{ name: 'Pump' }]);
    await switchTriggers('disable');
    const visit = { summary: 'Old', item_id: item.id, visited_on: '2026-01-01' };
    const stored = await organization.insert(VISITS, Array(kind === 'updating' ? count : 0).fill(visit));
    if (hasHistory) await switchTriggers('enable');

    const lines = Array.from(
      { length: count },
      (_, n) => `Visit ${n},Pump,2026-03-31,${stored[n]?.id ?? ''}`,
    );
    const body = `Summary,Item,Visited on,ID\n${lines.join('\n')}`;
    const ms = await timed(async () => {
      const url = `${instance.url}/api/tables/${VISITS}/import${stored.length ? '?update=id' : ''}`;
      const { id } = await (
        await expectOk(await fetch(url, { method: 'POST', headers: headers(), body }))
      ).json();
      await followJob(`${instance.url}/api/jobs/${id}/events`, headers);
    });

    await switchTriggers('enable');
    const [found] = await sql`
      select (select count(*) from ${sql(VISITS)} where organization_id = ${organization.id} and summary <> 'Old')::int as rows,
        (select count(*) from mymodule_internal.history where organization_id = ${organization.id})::int as entries`;
    if (found?.rows !== count || found.entries !== (hasHistory ? count : 0))
      throw new Error('The import lost rows or entries.');
    return ms;
  };
  return interleave(5, 1, { withHistory: importOnce(true), without: importOnce(false) });
}

/** Fills a new database with this many entries of one organization's, and reads one row's straight from Supabase. */
async function timelineAmong(rig: Rig, entries: number) {
  const database = `history_${entries}`;
  const admin = postgres(rig.postgres.url);
  await admin.unsafe(`create database ${database}`).finally(() => admin.end());
  const [port = 0] = await freePorts(1);
  const backend = await startBackend(port, { databaseUrl: rig.postgres.url.replace(/postgres$/, database) });
  rig.onClose(backend.close);
  const session = await signIn(backend.url, 'alpha');
  const organization = await createOrganization(backend.url, [session]);
  const [item] = await organization.insert('mymodule_items', [{ name: 'Pump' }]);
  const [{ id }] = await organization.insert(VISITS, [
    { summary: 'Visit', item_id: item.id, visited_on: '2026-03-31' },
  ]);

  // The rows take turns, so each one's entries are spread over the whole table.
  const rows = entries / ENTRIES_OF_A_ROW;
  await backend.sql.exec(`
    insert into mymodule_internal.history (organization_id, recorded, row_id, action, old_values, new_values)
    select '${organization.id}', '${VISITS}', case when n % ${rows} = 0 then '${id}' else md5((n % ${rows})::text)::uuid end,
      'change', jsonb_build_object('cost', n), jsonb_build_object('cost', n + 1)
    from generate_series(1, ${entries}) n`);
  await backend.sql.rows('vacuum analyze');

  return () =>
    timed(async () => {
      const response = await fetch(`${backend.url}/rest/v1/rpc/mymodule_history`, {
        method: 'POST',
        headers: {
          apikey: ANON_KEY,
          Authorization: `Bearer ${session.access_token}`,
          'Content-Type': 'application/json',
        },
        body: JSON.stringify({ org: organization.id, table_name: VISITS, id }),
      });
      if ((await response.json()).length !== ENTRIES_IN_A_PAGE)
        throw new Error('The timeline lacks entries.');
    });
}

export async function history(rig: Rig) {
  const [adding, updating] = [await importsOf(rig, 'adding'), await importsOf(rig, 'updating')];
  const timelineMs = await interleave(101, 20, {
    among5k: await timelineAmong(rig, 5000),
    among500k: await timelineAmong(rig, 500_000),
  });
  return {
    importWithHistoryVsWithout: ratio(adding.withHistory, adding.without),
    updatingImportWithHistoryVsWithout: ratio(updating.withHistory, updating.without),
    historyImportMs: { adding, updating },
    historyAt100x: ratio(timelineMs.among500k, timelineMs.among5k),
    timelineMs,
  };
}
