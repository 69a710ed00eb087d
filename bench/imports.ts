import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { ANON_KEY } from '../dev/backend/accounts';
import type { Organization } from '../e2e/support/supabase';
import items from '../features/equipment/items.table';
import { csvOf, followJob } from '../kit/tests/support/importing';
import { expectOk } from '../lib/api-error';
import { writeWorkbook } from '../lib/transfer/write/workbook';
import { interleave, ratio, timed } from './measure';
import type { Rig } from './rig';

/** As many rows as an import writes in one step. */
const BATCH_SIZE = 500;

interface Kind {
  table: string;
  /** The file, after whatever it refers to has been stored. */
  prepare(rows: number, organization: Organization): Promise<string | Uint8Array<ArrayBuffer>>;
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

const KINDS: Record<'csv' | 'xlsx' | 'reference', Kind> = {
  csv: { table: 'mymodule_items', prepare: async (rows) => csvOf(rows) },
  xlsx: {
    table: 'mymodule_items',
    async prepare(rows) {
      const page = numbers(rows).map((n) => ({ name: `Item ${n}`, serial_number: `00${n}`, cost: n + 0.5 }));
      return new Uint8Array(await buffer(writeWorkbook(items, 'en', 'UTC', Readable.from([page]))));
    },
  },
  // Ten visits to each item, so that the table referred to grows with the file.
  reference: {
    table: 'mymodule_service_visits',
    async prepare(rows, organization) {
      await organization.insert(
        'mymodule_items',
        numbers(rows / 10).map((n) => ({ name: `Item ${n}` })),
      );
      const lines = numbers(rows).map((n) => `Visit ${n},Item ${n % (rows / 10)},2026-03-31`);
      return `Summary,Item,Visited on\n${lines.join('\n')}`;
    },
  },
};

/** Uploads a file, and waits for the job's last event. */
export async function importFile(
  { instance }: Rig,
  { headers }: Organization,
  table: string,
  body: BodyInit,
  rows: number,
) {
  const url = `${instance.url}/api/tables/${table}/import`;
  const { id } = await (
    await expectOk(await fetch(url, { method: 'POST', headers: headers(), body }))
  ).json();
  const events = await followJob(`${instance.url}/api/jobs/${id}/events`, headers);
  if (Object(events.at(-1)?.data).written !== rows) throw new Error('The import lost rows.');
}

/** The rows of `csvOf`, posted straight at Supabase by the same user. */
async function postDirectly({ supabase, session, newOrganization }: Rig, count: number) {
  const { id } = await newOrganization();
  const headers = {
    apikey: ANON_KEY,
    Authorization: `Bearer ${session.access_token}`,
    'Content-Type': 'application/json',
    Prefer: 'return=minimal',
  };
  const rowOf = (n: number) => ({
    organization_id: id,
    name: `Item ${n}`,
    serial_number: `00${n}`,
    cost: n + 0.5,
  });
  const batches = numbers(count / BATCH_SIZE).map((batch) =>
    JSON.stringify(numbers(BATCH_SIZE).map((n) => rowOf(batch * BATCH_SIZE + n))),
  );
  return timed(async () => {
    for (const body of batches)
      await expectOk(
        await fetch(`${supabase.url}/rest/v1/mymodule_items`, { method: 'POST', headers, body }),
      );
  });
}

export async function imports(rig: Rig) {
  const importOf = (kind: Kind, rows: number) => async () => {
    const organization = await rig.newOrganization();
    const body = await kind.prepare(rows, organization);
    return timed(() => importFile(rig, organization, kind.table, body, rows));
  };
  const sizesOf = (kind: Kind) => ({ rows5k: importOf(kind, 5000), rows50k: importOf(kind, 50_000) });

  for (const kind of Object.values(KINDS)) await importOf(kind, 5000)();
  await postDirectly(rig, 5000);
  const importMs = {
    csv: await interleave(5, 0, { ...sizesOf(KINDS.csv), direct50k: () => postDirectly(rig, 50_000) }),
    xlsx: await interleave(3, 0, sizesOf(KINDS.xlsx)),
    reference: await interleave(3, 0, sizesOf(KINDS.reference)),
  };
  const growths = Object.entries(importMs).map(([name, ms]) => [name, ratio(ms.rows50k, ms.rows5k)] as const);
  return {
    importAt10x: Math.max(...growths.map(([, growth]) => growth)),
    importAt10xByKind: Object.fromEntries(growths),
    importVsDirect: ratio(importMs.csv.rows50k, importMs.csv.direct50k),
    importMs,
  };
}
