import { useQueryClient, type QueryFilters } from '@tanstack/react-query';
import { useCallback } from 'react';
import { useShellState } from '@/lib/shell/provider';
import { followers, loadClient, subjectOf, useEventsClient, useFollowChanges } from './useFollowChanges';

export { useFollowChanges };

/** The function to call after a write. It tells the organization's other tabs, and reads this one's queries again. */
export function useAnnounceChange(key: string) {
  const cache = useQueryClient();
  const { organizationId, generation } = useShellState();
  useEventsClient();
  // The same function each time, so that an effect which calls it does not run again on every render.
  return useCallback(async () => {
    // The event carries no data: each tab reads again, under its own user's policies.
    if (organizationId)
      void loadClient(generation).then((client) => client?.publish(subjectOf(organizationId, key), {}));
    const following = [...followers].filter(({ sources }) => sources.includes(key));
    const keys: unknown[] = [key, ...following.map((follower) => follower.key)];
    const outdated: QueryFilters = { predicate: ({ queryKey }) => keys.includes(queryKey[0]) };
    // Invalidating alone would join a first read that began before the write.
    await cache.cancelQueries(outdated);
    await cache.invalidateQueries(outdated);
  }, [cache, organizationId, generation, key]);
}

/** Keeps the queries under `key` fresh in every tab of the organization. Call the result after a write. */
export function useSharedChanges(key: string) {
  useFollowChanges(key, [key]);
  return useAnnounceChange(key);
}
