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
        // A read on its way may predate the change. It is left to end, or steady changes would let none arrive.
        if (cache.isFetching({ queryKey: [key] })) refetchSoon();
        else void cache.invalidateQueries({ queryKey: [key] });
      }, BATCH_MS);
    }
    const stops = [
      subscribe('modules', (event) => event.subject === subject && refetchSoon()),
      onReconnect(refetchSoon),
    ];
    return () => (clearTimeout(timer), stops.forEach((stop) => stop()));
  }, [cache, key, subject, subscribe, onReconnect]);

  return async () => {
    // The event carries no data: each tab reads again, under its own user's policies.
    if (subject && status !== 'off') publish(subject, {});
    // Invalidating alone would join a first read that began before the write.
    await cache.cancelQueries({ queryKey: [key] });
    await cache.invalidateQueries({ queryKey: [key] });
  };
}
