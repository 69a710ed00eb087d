import type { Table } from './catalog';
import { quoted, tablePath, type Answer, type Ask } from './supabase';

/** No organization has it: version 4 UUIDs are random. */
export const NO_ORGANIZATION = '00000000-0000-4000-8000-000000000000';

const UPSERT = { Prefer: 'resolution=ignore-duplicates' };
const ONE_ROW = { Accept: 'application/vnd.pgrst.object+json' };
const NOT_ONE_ROW = 'PGRST116';

export const hasOrganization = ({ columns }: Table) => columns.some(({ name }) => name === 'organization_id');

function requiredColumn({ columns, insertable }: Table) {
  const required = columns
    .filter(({ name, isNullable, isGenerated }) => !isNullable && !isGenerated && name !== 'organization_id')
    .map(({ name }) => name);
  return required.find((name) => insertable.includes(name)) ?? required[0];
}

/** The local Supabase refuses two rows for one before it tries them. PostgREST would stumble on this key first. */
async function countsWithoutTrying(ask: Ask, path: string, rows: object[]) {
  const headers = { ...ONE_ROW, ...UPSERT };
  const { code } = await ask(path, { query: { on_conflict: 'no_such_column' }, headers, body: rows });
  return code === NOT_ONE_ROW;
}

/**
 * An insert with null in a required column. Postgres looks at the conflict target, the grants, the policies and the
 * columns in that order, so the error says how far it got. Undefined if the table has no column to doom it with.
 */
export async function tryDoomedInsert(
  ask: Ask,
  table: Table,
  { organizationId = NO_ORGANIZATION, conflictKey }: { organizationId?: string; conflictKey?: string[] } = {},
): Promise<Answer | undefined> {
  const column = requiredColumn(table);
  if (!column) return undefined;
  const rowOf = (id: string | null) => ({
    ...(hasOrganization(table) && { organization_id: id }),
    [column]: null,
  });
  // A trigger may fill the column in, so the second row lacks its organization too.
  const body = [rowOf(organizationId), rowOf(null)];
  const path = tablePath(table.name);
  const query = conflictKey && { on_conflict: conflictKey.map(quoted).join() };
  const headers = conflictKey && UPSERT;

  // Whatever triggers do, PostgREST rolls back when it is asked for one row and has written two.
  const answer = await ask(path, { query, body, headers: { ...headers, ...ONE_ROW } });
  const wasNotTried = answer.code === NOT_ONE_ROW && (await countsWithoutTrying(ask, path, body));
  return wasNotTried ? ask(path, { query, body, headers }) : answer;
}

/** The row got past the policies, and only its null, or the rollback, stopped it. */
export function wasAdmitted({ code, message }: Answer, table: Table) {
  // A domain, or a trigger's write to another table, raises the same code before any policy is asked.
  const isOwnNull = code === '23502' && message.includes(`relation "${table.name}"`);
  return isOwnNull || code === NOT_ONE_ROW;
}
