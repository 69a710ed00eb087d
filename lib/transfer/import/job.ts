import { z } from 'zod';
import { hasCreators } from '../../access/roles';
import { FACTS } from '../../database.facts';
import type { Json } from '../../database.types';
import { defineJob, insertInto } from '../../jobs/define';
import { inParts } from '../../jobs/parts';
import { dataOf } from '../../server/errors';
import type { OrgContext } from '../../server/with-org';
import type { Table, Values } from '../../tables/table';
import { importKind, writableFields, type Rejection } from '../outcome';
import { accepted, rejectionsOf, type Entry } from './entries';
import { planImport } from './plan';

const BATCH_SIZE = 500;

// Items arrive as JSON, and the database checks each value against its column.
const values = z.record(z.string(), z.unknown());
const line = z.number().int();
// No column's name has a dollar sign, so a plain row is never taken for one of these.
const plannedRow = z.object({
  $line: line,
  $id: z.guid(),
  $isUpdate: z.boolean().optional(),
  $values: values,
  $fileTexts: values.optional(),
});
// Earlier versions of the module staged rows without a plan, and such a job may still be waiting.
const unplannedRow = z.object({ $line: line, $values: values, $key: z.string().optional() });
const rejection = z.looseObject({ line, column: z.string(), reason: z.string() });

type PlannedRow = z.output<typeof plannedRow>;

const isPlanned = (item: object): item is PlannedRow => '$line' in item && '$id' in item;
const isUnplanned = (item: object): item is z.output<typeof unplannedRow> =>
  '$line' in item && !isPlanned(item);
const isRejection = (item: object): item is z.output<typeof rejection> =>
  'line' in item && rejection.safeParse(item).success;

function toPlannedRow({ line, id, stored, values, fileTexts }: Entry) {
  const row: PlannedRow = { $line: line, $id: id, $values: values };
  if (stored) row.$isUpdate = true;
  if (Object.keys(fileTexts).length) row.$fileTexts = fileTexts;
  return row;
}

/** The job's items for a plan. */
export const toItems = (entries: Entry[]) =>
  entries.flatMap<object>((entry) => (entry.rejection ? rejectionsOf([entry]) : toPlannedRow(entry)));

/** Items can come from `POST /api/jobs` too, and an update must not move a row to another organization. */
function writableIn(table: Table) {
  const names = writableFields(table).map(({ name }) => name);
  return (given: Values) => {
    const kept: Values = {};
    for (const name of names) if (Object.hasOwn(given, name)) kept[name] = given[name];
    return kept;
  };
}

/** The argument of `mymodule_write_import`. */
function toBatch(table: Table, rows: PlannedRow[], rejected: { line: number }[]) {
  const constraints = Object.entries(table.constraints).map(([name, columns]) => [name, columns[0]]);
  const writable = writableIn(table);
  return {
    table: table.name,
    fields: Object.fromEntries(constraints),
    rows: rows.map(({ $line, $id, $isUpdate, $values, $fileTexts }) => ({
      line: $line,
      isUpdate: $isUpdate,
      values: { ...writable($values), id: $id },
      fileTexts: $fileTexts,
    })),
    rejected: rejected.toSorted((one, other) => one.line - other.line),
  } as Json;
}

/** Where the rows would be refused from a colleague, or become that colleague's, or be recorded as their work, no colleague may take a step. */
function roleOfImport({ name, access, fields, parent }: Table) {
  if (access === 'admins') return 'admin';
  const isRecorded = FACTS[parent?.table ?? name]?.hasHistory;
  return isRecorded || hasCreators(access) || fields.some(({ startsWithMe }) => startsWithMe)
    ? 'member'
    : undefined;
}

/**
 * Imports into one table. Its items are the rows of a plan, the rejected ones among them.
 * A plain row, as `POST /api/jobs` can give, is inserted as it is, and fails the job if it is refused.
 */
export const importJob = (table: Table) =>
  defineJob({
    kind: importKind(table),
    input: z.union([plannedRow, unplannedRow, rejection, values]),
    batchSize: BATCH_SIZE,
    role: roleOfImport(table),
    async step(staged, context) {
      const unplanned = staged.filter(isUnplanned);
      const writable = writableIn(table);
      const rows = unplanned.map(({ $line, $values }) => ({ line: $line, values: writable($values) }));
      const items = [...staged, ...toItems(await planImport(context, table, rows, unplanned[0]?.$key))];

      const batch = toBatch(table, items.filter(isPlanned), items.filter(isRejection));
      const plainRows = staged.filter((item) => !('$line' in item) && !isRejection(item));
      const inserts = plainRows.length ? [insertInto(table.name, plainRows)] : [];
      return { writes: [{ call: 'mymodule_write_import', with: batch }, ...inserts] };
    },
  });

/**
 * Has the database try one step's worth of a plan and take it back, and rejects the entries that it refuses. Only so
 * can a preview know of a check, a trigger, or a duplicate that a policy hides.
 */
export async function dryRun({ supabase, organizationId }: OrgContext, table: Table, entries: Entry[]) {
  const [rows] = inParts(accepted(entries).slice(0, BATCH_SIZE).map(toPlannedRow));
  if (!rows) return;
  const input = toBatch(table, rows, []);
  const report = await dataOf(supabase.rpc('mymodule_try_import', { org: organizationId, input }));
  for (const { line, column, field, reason, message } of report as unknown as Rejection[]) {
    entries.find((entry) => entry.line === line)!.rejection = { column, field, reason, message };
  }
}
