import type { OrgContext } from '../../server/with-org';
import type { Table } from '../../tables/table';
import { keyFields, type Preview } from '../outcome';
import type { FileReading } from '../reading';
import {
  accepted,
  reject,
  rejectInvalid,
  rejectionsOf,
  rejectRepeats,
  shownValues,
  type Entry,
} from './entries';
import { resolveReferences } from './references';
import { findStored, rejectOthersRows } from './stored';

const SHOWN_ROWS = 8;

/** Goes through the rows as the job will, and writes nothing. A check that only the database knows is not foreseen. */
export async function previewImport(
  context: OrgContext,
  table: Table,
  reading: FileReading,
  entries: Entry[],
  key?: string,
): Promise<Preview> {
  await resolveReferences(context, table, entries);
  rejectInvalid(entries, table);
  await rejectOthersRows(context, table, key, entries);

  const updatedBy = key ? await findStored(context, table, key, accepted(entries)) : () => undefined;
  for (const { name } of keyFields(table).filter((field) => field.name !== key)) {
    const ownerOf = await findStored(context, table, name, accepted(entries));
    for (const entry of accepted(entries)) {
      const owner = ownerOf(entry);
      if (owner && owner !== updatedBy(entry)) reject(entry, name, 'duplicate');
    }
    rejectRepeats(entries, name);
  }
  // A file that updates may lack a required field. Only its new rows need one.
  const [missing] = key ? reading.missing : [];
  for (const entry of accepted(entries)) {
    if (missing && !updatedBy(entry)) reject(entry, missing, 'required');
  }

  const good = accepted(entries);
  const rejected = entries.filter(({ rejection }) => rejection);
  const updated = good.filter(updatedBy).length;
  const { rows, ...description } = reading;
  return {
    ...description,
    counts: { added: good.length - updated, updated, rejected: rows.length - good.length },
    accepted: good.slice(0, SHOWN_ROWS).map((entry) => ({ line: entry.line, values: shownValues(entry) })),
    rejected: rejectionsOf(rejected.slice(0, SHOWN_ROWS)),
  };
}
