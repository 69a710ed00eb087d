import { badRequest } from './errors';

const COLUMN = 'organization_id';
const NOT_FILTERS = /(^|\.)(select|order|limit|offset|columns|on_conflict)$/;
// [...][alias:]table[!hint][!inner], as it stands before an opening bracket.
const EMBED = /^(?:\.\.\.)?(?:(\w+):)?(\w+)(?:!\w+){0,2}$/;
const AGGREGATE = /^(\w+:)?(count|[\w:>-]+\.(count|sum|avg|min|max))$/;

/** The filter prefix of each table that a `select` embeds: `a(b(*))` gives `a.` and `a.b.`. */
function embeddedPaths(select: string): string[] {
  // Quotes and spaces could make PostgREST read the text differently than this does.
  if (!/^[\w*,:.!()>-]*$/.test(select)) throw badRequest('select may hold only plain, unquoted names.');
  const paths: string[] = [];
  const taken = new Set<string>();
  const open: string[] = [];

  for (const { 1: item = '', 2: bracket, index } of select.matchAll(/([^,()]*)([()])/g)) {
    if (bracket === ')') {
      if (open.pop() === undefined) throw badRequest('select has unbalanced brackets.');
      continue;
    }
    const parent = open.at(-1) ?? '';
    if (select[index + item.length + 1] === ')' && AGGREGATE.test(item)) {
      open.push(parent);
      continue;
    }
    const [, alias, table] = EMBED.exec(item) ?? [];
    if (!table) throw badRequest(`select embeds "${item}", which is not a table name.`);
    // PostgREST gives a filter to the first embed with that name or alias, which would leave a second unfiltered.
    const path = `${parent}${alias ?? table}.`;
    if (taken.has(path))
      throw badRequest(`select embeds "${alias ?? table}" twice. Give each its own alias.`);
    taken.add(path).add(`${parent}${table}.`);
    paths.push(path);
    open.push(path);
  }
  if (open.length) throw badRequest('select has unbalanced brackets.');
  return paths;
}

/** The caller's query, with the table and all that it embeds held to one organization. */
export function scopeQuery(method: string, search: URLSearchParams, organizationId: string): URLSearchParams {
  const query = new URLSearchParams(search);
  for (const name of ['select', 'columns', 'on_conflict']) {
    if (query.getAll(name).length > 1) throw badRequest(`${name} may be given only once.`);
  }

  const filters = [...query.keys()].filter((name) => !NOT_FILTERS.test(name) && !name.includes('.'));
  if (['PATCH', 'DELETE'].includes(method) && filters.every((name) => name === COLUMN)) {
    throw badRequest('Give at least one filter: without one, every row would be changed.');
  }

  const ownFilter = `eq.${organizationId}`;
  for (const path of [...(method === 'POST' ? [] : ['']), ...embeddedPaths(query.get('select') ?? '')]) {
    // Replacing it in silence would aim a delete that was meant for one organization at another.
    if (query.getAll(path + COLUMN).some((filter) => filter.toLowerCase() !== ownFilter)) {
      throw badRequest(`${COLUMN} is set by the X-Organization-Id header, and cannot be filtered otherwise.`);
    }
    query.set(path + COLUMN, ownFilter);
  }

  const columns = query.get('columns');
  if (method === 'POST' && columns !== null && !listsOrganization(columns)) {
    query.set('columns', columns ? `${columns},"${COLUMN}"` : `"${COLUMN}"`);
  }
  return query;
}

const listsOrganization = (columns: string) =>
  columns.split(',').some((name) => [COLUMN, `"${COLUMN}"`].includes(name));

/** An upsert on any other key could land on another organization's row. */
export function refuseUnscopedUpsert(prefer: string, query: URLSearchParams): void {
  if (/resolution/i.test(prefer) && !listsOrganization(query.get('on_conflict') ?? '')) {
    throw badRequest(`An upsert needs ${COLUMN} in on_conflict.`);
  }
}

/** The rows to write, each stamped with the organization. */
export function scopeBody(body: unknown, organizationId: string): unknown {
  const stamp = (row: unknown) => {
    if (!row || typeof row !== 'object' || Array.isArray(row))
      throw badRequest('Each row must be a JSON object.');
    if (COLUMN in row && row[COLUMN] !== null && String(row[COLUMN]).toLowerCase() !== organizationId) {
      throw badRequest(`${COLUMN} differs from the X-Organization-Id header.`);
    }
    return { ...row, [COLUMN]: organizationId };
  };
  return Array.isArray(body) ? body.map(stamp) : stamp(body);
}
