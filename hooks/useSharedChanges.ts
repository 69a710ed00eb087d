import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { moduleSubject } from '@/lib/events/subject';
import { useShellAuth } from '@/lib/shell-auth';
import { useNats } from './useNats';

const BATCH_MS = 250;

/** Keeps the queries under `key` fresh in every tab of the organization. Call the result after a write. */
export function useSharedChanges(key: string) {
  const cache = useQueryClient();
  const { organizationId } = useShellAuth();
  const { status, subscribe, publish, onReconnect } = useNats();
  const subject = organizationId && moduleSubject(organizationId, `${key}.changed`);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function refetchSoon() {
      timer ??= setTimeout(() => {
        timer = undefined;
        void cache.invalidateQueries({ queryKey: [key] });
      }, BATCH_MS);
    }
    const stops = [
      subscribe('modules', (event) => event.subject === subject && refetchSoon()),
      onReconnect(refetchSoon),
    ];
    return () => (clearTimeout(timer), stops.forEach((stop) => stop()));
  }, [cache, key, subject, subscribe, onReconnect]);

  return () => {
    // The event carries no data: each tab reads again, under its own user's policies.
    if (subject && status !== 'off') publish(subject, {});
    return cache.invalidateQueries({ queryKey: [key] });
  };
}
