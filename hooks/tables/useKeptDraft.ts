import { useQueryClient, type QueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Draft } from '@/lib/tables/draft';

// By the cache, because each user has their own.
const keptDrafts = new WeakMap<QueryClient, Map<string, Draft>>();

function draftsIn(cache: QueryClient) {
  const kept = keptDrafts.get(cache);
  if (kept) return kept;
  // A form that the server renders has none.
  if (typeof window === 'undefined') return new Map<string, Draft>();

  const drafts = new Map(frameReload.take('drafts') as [string, Draft][] | undefined);
  const { generation } = shellBridge.store.get();
  frameReload.carry('drafts', () => (generation === shellBridge.store.get().generation ? [...drafts] : []));
  keptDrafts.set(cache, drafts);
  return drafts;
}

/** A draft that outlasts its form, until `forget`. Back, or a new deployment, takes a form away without asking. */
export function useKeptDraft(key: string, begin: () => Draft) {
  const drafts = draftsIn(useQueryClient());
  const [wasKept] = useState(() => drafts.has(key));
  const [draft, setDraft] = useState(() => drafts.get(key) ?? begin());
  const isDirty = Object.keys(draft.typed).length > 0;

  useEffect(() => {
    if (isDirty) drafts.set(key, draft);
    else drafts.delete(key);
  }, [drafts, key, draft, isDirty]);

  return { draft, setDraft, isDirty, wasKept, forget: () => drafts.delete(key) };
}
