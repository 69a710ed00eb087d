import { hasCreators } from '../../access';
import { dataOf } from '../../server/errors';
import type { OrgContext } from '../../server/with-org';
import type { Table } from '../../tables/table';
import { findRows } from '../find-rows';
import { accepted, reject, type Entry } from './entries';

const IDS_IN_A_REQUEST = 150;
const NOT_YOURS = {
  en: 'Somebody else added this row, and only they or an admin can change it',
  pl: 'Ten wiersz dodał ktoś inny; zmienić go może tylko ta osoba lub administrator',
};

/** The id of the stored row that has an entry's value in a unique field. */
export async function findStored(context: OrgContext, table: Table, field: string, entries: Entry[]) {
  const textOf = ({ values }: Entry) =>
    (values[field] ?? null) === null ? undefined : String(values[field]);
  const find = await findRows(
    context,
    table.name,
    field,
    entries.flatMap((entry) => textOf(entry) ?? []),
    { anyCase: false },
  );
  return (entry: Entry) => {
    const text = textOf(entry);
    return text === undefined ? undefined : find(text).find(({ value }) => value === text)?.id;
  };
}

/** The policy would hide a colleague's row from the update, and the entry would then fail as a duplicate. */
export async function rejectOthersRows(
  context: OrgContext,
  table: Table,
  key: string | undefined,
  entries: Entry[],
) {
  if (!key || !hasCreators(table.access) || context.role === 'admin') return;
  const storedFor = await findStored(context, table, key, accepted(entries));
  const unread = accepted(entries).flatMap((entry) => storedFor(entry) ?? []);
  const own = new Set<string>();
  while (unread.length) {
    const rows = context.query(table.name).select('id').eq('created_by', context.userId);
    for (const { id } of await dataOf(rows.in('id', unread.splice(0, IDS_IN_A_REQUEST)))) own.add(id);
  }
  for (const entry of accepted(entries)) {
    const id = storedFor(entry);
    if (id && !own.has(id)) reject(entry, key, 'not_allowed', NOT_YOURS);
  }
}
