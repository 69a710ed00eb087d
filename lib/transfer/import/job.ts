import { z } from 'zod';
import { hasCreators } from '../../access';
import type { Json } from '../../database.types';
import { defineJob, insertInto } from '../../jobs/define';
import type { Table, Values } from '../../tables/table';
import { importKind, writableFields } from '../outcome';
import { accepted, rejectInvalid, rejectionsOf, toEntry, type Entry } from './entries';
import { resolveReferences } from './references';
import { rejectOthersRows } from './stored';

const values = z.record(z.string(), z.json());
// No column's name has a dollar sign, so a plain row is never taken for one of these.
const fileRow = z.object({ $line: z.number().int(), $values: values, $key: z.string().optional() });
const rejection = z.looseObject({ line: z.number().int(), column: z.string(), reason: z.string() });

const isFileRow = (item: object): item is z.output<typeof fileRow> => '$line' in item;
const isRejection = (item: object): item is z.output<typeof rejection> => rejection.safeParse(item).success;

/** The job's items for a file's rows. With `key`, a row updates the stored one that has its value in that field. */
export const toItems = (entries: Entry[], key?: string) =>
  entries.map((entry) => rejectionsOf([entry])[0] ?? { $line: entry.line, $values: entry.values, $key: key });

/** Items can come from `POST /api/jobs` too, and an update must not move a row to another organization. */
function writable(table: Table, given: Values): Values {
  const names = writableFields(table).map(({ name }) => name);
  return Object.fromEntries(Object.entries(given).filter(([name]) => names.includes(name)));
}

/** Where the rows would be refused from a colleague, or become that colleague's, no colleague may take a step. */
function roleOfImport({ access }: Table) {
  if (access === 'admins') return 'admin';
  return hasCreators(access) ? 'member' : undefined;
}

function columnsOfConstraints({ constraints }: Table) {
  return Object.fromEntries(Object.entries(constraints).map(([name, columns]) => [name, columns[0]]));
}

/**
 * Imports into one table. Its items are a file's rows, and those that were rejected on reading.
 * A plain row, as `POST /api/jobs` can give, is inserted as it is, and fails the job if it is refused.
 */
export const importJob = (table: Table) =>
  defineJob({
    kind: importKind(table),
    input: z.union([fileRow, rejection, values]),
    batchSize: 500,
    role: roleOfImport(table),
    async step(items, context) {
      const rows = items.filter(isFileRow);
      const others = items.filter((item) => !isFileRow(item));
      const entries = rows.map((row) => toEntry({ line: row.$line, values: writable(table, row.$values) }));
      await resolveReferences(context, table, entries);
      rejectInvalid(entries, table);
      const key = rows[0]?.$key;
      await rejectOthersRows(context, table, key, entries);

      const batch = {
        table: table.name,
        key,
        fields: columnsOfConstraints(table),
        rows: accepted(entries).map(({ line, values, names, id }) => ({
          line,
          names,
          values: { ...values, id },
        })),
        rejected: [...others.filter(isRejection), ...rejectionsOf(entries)].sort((a, b) => a.line - b.line),
      };
      const plainRows = others.filter((item) => !isRejection(item));
      return {
        writes: [{ call: 'mymodule_import_rows', with: batch as Json }, insertInto(table.name, plainRows)],
      };
    },
  });
