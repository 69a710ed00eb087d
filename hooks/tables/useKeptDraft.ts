import { useQueryClient, type QueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Draft } from '@/lib/tables/draft';

// By the cache, because each user has their own.
const keptDrafts = new WeakMap<QueryClient, Map<string, Draft>>();

function draftsIn(cache: QueryClient) {
  const drafts = keptDrafts.get(cache) ?? new Map<string, Draft>();
  keptDrafts.set(cache, drafts);
  return drafts;
}

/** A draft that outlasts its form, until `forget`. The Back button takes a form away without asking. */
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
