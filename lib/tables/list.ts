import { LAST_PAGE, lastPageOf, PAGE_SIZE, pagesBefore, type Paged } from '../data/paging';
import { orThrow } from '../data/tables';
import { listCondition } from './conditions';
import { sortOf, type ListState } from './list-state';
import { allIdsOf, type FindMatches, type Matches } from './matches';
import { readsBackwards } from './position';
import { embedsOf, selectRows, withNames, type Source } from './read';
import type { StoredRow, Table } from './table';

/** A longer list is shown as "10,000+": counting it would take as long as reading it all. */
export const MAX_COUNT = 10_000;

export interface ListSource extends Source {
  findMatches: FindMatches;
}

export type RowsPage<Row = StoredRow> = Paged<Row>;

const capped = (count: number) => ({ total: Math.min(count, MAX_COUNT), isCapped: count > MAX_COUNT });

const hasFilters = ({ filters }: ListState) => Object.values(filters).some(Boolean);

/** The ids that a search gave, if this page can need no others. */
function idsForPage(matches: Matches | undefined, state: ListState) {
  const needsOnlyNearest = !state.sort && !hasFilters(state) && (state.edge || pagesBefore(state.page) === 0);
  return needsOnlyNearest ? matches?.ids : allIdsOf(matches);
}

/** The condition for `.or()`. Where the ids of a search's matches are enough, they stand in for the search. */
function conditionsOf(table: Table, state: ListState, ids?: string[]) {
  const own = listCondition(table, ids ? { ...state, search: '' } : state);
  return [own, ids && `id.in.(${ids.join()})`].filter((condition) => condition !== undefined);
}

/** A page's rows in the order of reading, and one more if there is one. The id settles every tie. */
async function readWithOneMore(source: Source, table: Table, state: ListState, ids?: string[]) {
  if (ids?.length === 0) return [];
  const { edge, page } = state;
  const isBackwards = readsBackwards(state);
  const rows = selectRows(source, table);

  const conditions = conditionsOf(table, state, ids);
  if (edge) {
    const beyond = isBackwards ? 'gt' : 'lt';
    // By itself, so that the index can start there.
    rows.filter('created_at', isBackwards ? 'gte' : 'lte', edge.time);
    conditions.push(`or(created_at.${beyond}."${edge.time}",id.${beyond}.${edge.id})`);
  }
  if (conditions.length) rows.or(`and(${conditions.join()})`);

  const sort = sortOf(table, state.sort);
  if (sort) {
    const embed = embedsOf(source, table).find(({ column }) => column === sort.field.name);
    const term = embed ? `${embed.alias}(${embed.nameColumn})` : sort.field.name;
    rows.order(term, { ascending: sort.isDescending === isBackwards, nullsFirst: isBackwards });
  }
  rows.order('created_at', { ascending: isBackwards }).order('id', { ascending: isBackwards });

  const skipped = edge ? 0 : pagesBefore(page) * PAGE_SIZE;
  return (await orThrow(rows.range(skipped, skipped + PAGE_SIZE))).data as StoredRow[];
}

/** How many rows a list has, up to `MAX_COUNT`. */
export async function countRows(source: ListSource, table: Table, state: ListState) {
  const matches = state.search ? await source.findMatches(table, state.search, { page: 0 }) : undefined;
  if (matches && (!hasFilters(state) || !matches.total)) return capped(matches.total);
  const conditions = conditionsOf(table, state, allIdsOf(matches));
  function ask(count?: 'exact') {
    const rows = source.query(table.name).select('id', { count });
    return conditions.length ? rows.or(`and(${conditions.join()})`) : rows;
  }
  // PostgREST has no count that stops, so this looks for a row past the limit first.
  const beyond = await orThrow(ask().range(MAX_COUNT, MAX_COUNT));
  if (beyond.data.length) return capped(MAX_COUNT + 1);
  return capped((await orThrow(ask('exact').limit(1))).count ?? 0);
}

/** One page of a list, or the nearest one that there is by now. It has a total only if that cost nothing. */
export async function readRows(source: ListSource, table: Table, state: ListState): Promise<RowsPage> {
  const { page, edge } = state;
  const matches = state.search ? await source.findMatches(table, state.search, state) : undefined;
  const found = await readWithOneMore(source, table, state, idsForPage(matches, state));
  const rows = found.slice(0, PAGE_SIZE);
  const hasMore = found.length > PAGE_SIZE;
  const isBackwards = readsBackwards(state);

  const readPage = (other: number) => readRows(source, table, { ...state, page: other, edge: undefined });
  if (isBackwards && !hasMore) return readPage(0);
  if (!rows.length && page !== 0) {
    const { total, isCapped } = await countRows(source, table, state);
    const last = isCapped ? LAST_PAGE : lastPageOf(total);
    // Rows may come and go meanwhile. Each try is nearer to an end than the last, so that this ends.
    return readPage(page > 0 && !edge ? Math.min(last, page - 1) : last);
  }

  const shown = {
    rows: await withNames(source, table, isBackwards ? rows.reverse() : rows),
    page,
    hasNext: isBackwards ? page !== LAST_PAGE : hasMore,
  };
  if (!hasMore && !edge) return { ...shown, total: page * PAGE_SIZE + rows.length };
  return matches && !hasFilters(state) ? { ...shown, ...capped(matches.total) } : shown;
}
