import type { PostgrestSingleResponse } from '@supabase/postgrest-js';
import { orThrow } from './tables';

export const PAGE_SIZE = 50;

/** In a list that has not been counted, the pages near the end are numbered from it: -1, -2 and so on. */
export const LAST_PAGE = -1;

export interface Paged<Row> {
  rows: Row[];
  page: number;
  /** Undefined until the rows have been counted. */
  total?: number;
  /** Whether the count stopped at `total`, with more rows to come. */
  isCapped?: boolean;
  /** Without it, the total tells. */
  hasNext?: boolean;
}

/** How many pages lie between this one and the end of the list that it is numbered from. */
export const pagesBefore = (page: number) => (page < 0 ? LAST_PAGE - page : page);

export const lastPageOf = (total: number) => Math.max(Math.ceil(total / PAGE_SIZE) - 1, 0);

interface Pageable<Row> {
  range(from: number, to: number): PromiseLike<PostgrestSingleResponse<Row[]>>;
}

/** One page of a query made with `{ count: 'exact' }`, or the last page if there are fewer by now. */
export async function readPage<Row>(
  rows: Pageable<Row>,
  page: number,
): Promise<{ rows: Row[]; total: number; page: number }> {
  const result = await rows.range(page * PAGE_SIZE, (page + 1) * PAGE_SIZE - 1);
  // PostgREST answers 416 for an offset past the end, and an empty list for one exactly at it.
  if (page > 0 && (result.status === 416 || result.data?.length === 0)) {
    const first = await readPage(rows, 0);
    const last = Math.min(Math.ceil(first.total / PAGE_SIZE), page) - 1;
    return last > 0 ? readPage(rows, last) : first;
  }
  const { data, count } = await orThrow(result);
  return { rows: data, total: count ?? 0, page };
}
