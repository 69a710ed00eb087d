import { dataOf } from '../server/errors';
import type { OrgContext } from '../server/with-org';

/** The stored rows that have one value in a column. `id` is one of them. */
export interface Match {
  value: string;
  count: number;
  id: string;
}

/** Looks any number of texts up in one request. The result gives a text's exact match, or else, with `anyCase`, those in another case. */
export async function findRows(
  { supabase, organizationId }: OrgContext,
  table: string,
  column: string,
  texts: string[],
  { anyCase = true } = {},
) {
  const search = {
    org: organizationId,
    table_name: table,
    column_name: column,
    texts: [...new Set(texts)],
    any_case: anyCase,
  };
  const found = texts.length ? await dataOf(supabase.rpc('mymodule_find_rows', search)) : [];

  const byLowerCase = new Map<string, Match[]>();
  for (const match of found as unknown as Match[]) {
    const key = match.value.toLowerCase();
    byLowerCase.set(key, [...(byLowerCase.get(key) ?? []), match]);
  }
  return (text: string): Match[] => {
    const alike = byLowerCase.get(text.toLowerCase()) ?? [];
    const exact = alike.filter(({ value }) => value === text);
    return exact.length ? exact : alike;
  };
}

export const countOf = (matches: Match[]) => matches.reduce((sum, { count }) => sum + count, 0);
