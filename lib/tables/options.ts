import { startsWithText } from '../data/search';
import { orThrow } from '../data/tables';
import { searchCondition } from './conditions';
import type { ListSource } from './list';
import { allIdsOf } from './matches';
import { nameColumnOf } from './read';
import type { StoredRow, Table } from './table';

const MAX_OPTIONS = 20;

/** A second field that tells two rows of one name apart. */
export const detailFieldOf = ({ fields, nameField }: Table) =>
  fields.find((field) => field.kind === 'text' && field.isSearched && field !== nameField);

/** The rows that a picker offers for some typed text. Names that begin with it come first. */
export async function readOptions({ query, findMatches }: ListSource, table: Table, text: string) {
  const nameColumn = nameColumnOf(table);
  const columns = [...new Set(['id', nameColumn, detailFieldOf(table)?.name ?? 'id'])].join(',') as '*';
  const ids = text ? allIdsOf(await findMatches(table, text, { page: 0 })) : undefined;
  if (ids?.length === 0) return { rows: [], hasMore: false };

  async function find(condition?: string): Promise<StoredRow[]> {
    const rows = query(table.name).select(columns);
    if (ids) rows.in('id', ids);
    if (condition) rows.or(condition);
    return (
      await orThrow(
        rows
          .order(nameColumn)
          .order('id')
          .limit(MAX_OPTIONS + 1),
      )
    ).data;
  }

  const conditions = [text && !ids ? searchCondition(table, text) : undefined];
  // Without this, "Pump" could never be reached behind a hundred "Air pump"s.
  if (text && table.nameField?.kind === 'text') conditions.unshift(startsWithText(nameColumn, text));
  const found = (await Promise.all(conditions.map(find))).flat();
  const rows = [...new Map(found.map((row) => [row.id, row])).values()];
  return { rows: rows.slice(0, MAX_OPTIONS), hasMore: rows.length > MAX_OPTIONS };
}
