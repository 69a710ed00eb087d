import type { Locale } from '../appearance';
import { targetOf } from '../columns/references/target';
import { nameOfRow } from '../tables/format';
import { readByIds, readNames, type Source } from '../tables/read';
import type { StoredRow, Table } from '../tables/table';
import { valuesOf, type Entry } from './entry';

/** Rows by id, each with what its name is made of. One that is deleted, or hidden from the user, is not among them. */
export type NamedRows = Record<string, StoredRow | undefined>;

/** Reads the rows that some entries refer to, and the lines that they change: in one request for each table. */
export async function readNamedRows(source: Source, table: Table, entries: Entry[]): Promise<NamedRows> {
  const wanted = new Map<string, string[]>();
  const want = (target: string, ids: string[]) => wanted.set(target, [...(wanted.get(target) ?? []), ...ids]);

  for (const { action, changes, line } of entries) {
    if (line && action === 'change') want(line.table, [line.id]);
    for (const field of (line ? source.findTable(line.table) : table).fields) {
      const [target, change] = [targetOf(field), changes[field.name]];
      if (target && change && !change.isDropped)
        want(target, [change.from, change.to].flat().filter(Boolean).map(String));
    }
  }
  const found = [...wanted].map(([target, ids]) =>
    readByIds(ids, (id) => readNames(source, source.findTable(target), { id })),
  );
  return Object.fromEntries((await Promise.all(found)).flat().map((row) => [row.id, row]));
}

/** What a row is called. On its parent's page, a line's name need not have the parent's. */
export function ownNameOf(table: Table, row: StoredRow, locale: Locale) {
  const fields = table.nameFields.filter(({ name }) => name !== table.parent?.column);
  return nameOfRow(table, row, locale, fields);
}

/** What a row or a line was called, by the entry of its add or its delete. */
export function nameInEntry(table: Table, entry: Entry, named: NamedRows, locale: Locale) {
  const values = valuesOf(entry);
  const $targets = Object.fromEntries(
    table.nameFields.map(({ name }) => [name, named[String(values[name])]]),
  );
  const row = { ...values, id: '', created_at: entry.at, updated_at: entry.at, $targets };
  return ownNameOf(table, row, locale);
}
