import { TABLE_PREFIX } from '../../dev/backend/schema';
import { describe, functionPath, rowsOf, type Ask } from './supabase';

export const LIST_FUNCTION = `${TABLE_PREFIX}organization_ids`;

/** All of the user's organizations, page by page: Supabase cuts an answer short without saying so. */
export async function readOrganizations(ask: Ask): Promise<{ ids: string[]; problem?: string }> {
  const ids = new Set<string>();
  let offset = 0;
  while (true) {
    const answer = await ask(functionPath(LIST_FUNCTION), {
      query: { limit: '1000', offset: String(offset) },
    });
    if (!answer.isOk) return { ids: [], problem: `${LIST_FUNCTION}() answers ${describe(answer)}.` };
    const page = rowsOf<string | null>(answer);
    const known = ids.size;
    for (const id of page) if (id) ids.add(id);
    if (ids.size === known) return { ids: [...ids] };
    offset += page.length;
  }
}
