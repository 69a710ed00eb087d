import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import type { Organization } from '../e2e/support/supabase';
import items from '../features/equipment/items.table';
import { csvOf, followJob } from '../features/equipment/tests/importing';
import { expectOk } from '../lib/api-error';
import { writeWorkbook } from '../lib/transfer/write/workbook';
import { interleave, ratio, timed } from './measure';
import type { Rig } from './rig';

interface Kind {
  table: string;
  /** The file, after whatever it refers to has been stored. */
  prepare(rows: number, organization: Organization): Promise<string | Uint8Array<ArrayBuffer>>;
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

const KINDS: Record<string, Kind> = {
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

export async function imports({ instance, newOrganization }: Rig) {
  const importOf = (kind: Kind, rows: number) => async () => {
    const organization = await newOrganization();
    const { headers } = organization;
    const body = await kind.prepare(rows, organization);
    return timed(async () => {
      const url = `${instance.url}/api/tables/${kind.table}/import`;
      const { id } = await (
        await expectOk(await fetch(url, { method: 'POST', headers: headers(), body }))
      ).json();
      const events = await followJob(`${instance.url}/api/jobs/${id}/events`, headers);
      if (Object(events.at(-1)?.data).written !== rows) throw new Error('The import lost rows.');
    });
  };

  const importMs: Record<string, object> = {};
  const ratios: Record<string, number> = {};
  for (const [name, kind] of Object.entries(KINDS)) {
    await importOf(kind, 5000)();
    const ms = await interleave(3, 0, { rows5k: importOf(kind, 5000), rows50k: importOf(kind, 50_000) });
    importMs[name] = ms;
    ratios[name] = ratio(ms.rows50k, ms.rows5k);
  }
  return { importAt10x: Math.max(...Object.values(ratios)), importAt10xByKind: ratios, importMs };
}
