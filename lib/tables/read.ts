import { orThrow, type Tables } from '../data/tables';
import { isUuid } from '../uuid';
import type { Field, FindTable, StoredRow, Table, Values } from './table';

const IDS_IN_A_REQUEST = 150;

/** Where rows come from, and how the tables that they refer to are found. */
export interface Source extends Tables {
  findTable: FindTable;
}

export const nameColumnOf = ({ nameField }: Table) => nameField?.name ?? 'id';

/** The references whose names come with the row. Those to the table itself cannot. */
export function embedsOf({ findTable }: Source, table: Table) {
  return table.fields.flatMap(({ name: column, refersTo }, index) => {
    if (!refersTo || refersTo.table === table.name) return [];
    const alias = `_name${index}`;
    const nameColumn = nameColumnOf(findTable(refersTo.table));
    return { column, alias, nameColumn, select: `${alias}:${refersTo.table}!${refersTo.key}(${nameColumn})` };
  });
}

export function selectRows(source: Source, table: Table) {
  const columns = ['*', ...embedsOf(source, table).map(({ select }) => select)];
  return source.query(table.name).select(columns.join(',') as '*');
}

/** The names of some rows, by their ids. */
export async function readNames({ query }: Tables, table: Table, ids: string[]): Promise<Values> {
  const nameColumn = nameColumnOf(table);
  const columns = [...new Set(['id', nameColumn])].join(',') as '*';
  const unread = [...new Set(ids)];
  const names: Values = {};
  while (unread.length) {
    const { data } = await orThrow(
      query(table.name).select(columns).in('id', unread.splice(0, IDS_IN_A_REQUEST)),
    );
    for (const row of data) names[row.id] = row[nameColumn];
  }
  return names;
}

export async function withNames(source: Source, table: Table, rows: StoredRow[]): Promise<StoredRow[]> {
  const embeds = embedsOf(source, table);
  const named = rows.map((row) => {
    const plain = { ...row, $names: {} as Values };
    for (const { column, alias, nameColumn } of embeds) {
      plain.$names[column] = (row[alias] as Values | null)?.[nameColumn];
      delete (plain as Values)[alias];
    }
    return plain;
  });

  const refersToItself = ({ refersTo }: Field) => refersTo?.table === table.name;
  for (const { name: column } of table.fields.filter(refersToItself)) {
    const ids = rows.flatMap((row) => (row[column] as string | null) ?? []);
    const names = await readNames(source, table, ids);
    for (const row of named) row.$names[column] = names[String((row as Values)[column])];
  }
  return named;
}

/** Up to 1,000 rows after `last`. Unlike an offset, that neither skips nor repeats while others write. */
export async function readOldestFirst(source: Source, table: Table, condition?: string, last?: StoredRow) {
  const rows = selectRows(source, table);
  const conditions = condition ? [condition] : [];
  if (last) {
    rows.gte('created_at', last.created_at);
    conditions.push(`or(created_at.gt."${last.created_at}",id.gt.${last.id})`);
  }
  if (conditions.length) rows.or(`and(${conditions.join(',')})`);
  const { data } = await orThrow(rows.order('created_at').order('id').limit(1000));
  return withNames(source, table, data);
}

/** Null if this organization has no such row. */
export async function readRow(source: Source, table: Table, id: string): Promise<StoredRow | null> {
  if (!isUuid(id)) return null;
  const { data } = await orThrow(selectRows(source, table).eq('id', id));
  const [row] = await withNames(source, table, data);
  return row ?? null;
}
