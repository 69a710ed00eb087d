import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { createEventsClient } from '@/lib/events/client';
import { handshake } from '@/lib/events/wire';
import { WS_URL } from '@/lib/settings';
import { moduleFetch } from '@/lib/shell/client';

// Keyed by the query cache, which lives exactly as long as one user does: another user gets a new client.
const clients = new WeakMap<object, ReturnType<typeof createEventsClient>>();

function clientFor(userCache: object) {
  const client =
    clients.get(userCache) ??
    createEventsClient({
      url: WS_URL,
      async getAuth() {
        const token = await shellBridge.getToken();
        return token ? handshake(token, shellBridge.store.get().organizationId ?? '') : undefined;
      },
      // Our own server judges the token, so a misconfigured gateway cannot sign the user out.
      onRefused: () => moduleFetch('/api/session'),
    });
  clients.set(userCache, client);
  return client;
}

/** Live events. `subscribe`, `publish` and `onReconnect` never change, and work before the connection is up. */
export function useNats() {
  const client = clientFor(useQueryClient());
  const { status, error } = useSyncExternalStore(client.store.subscribe, client.store.get, client.store.get);

  useEffect(() => client.retain(), [client]);

  return useMemo(() => {
    const { subscribe, publish, onReconnect } = client;
    return { connected: status === 'connected', status, error, subscribe, publish, onReconnect };
  }, [client, status, error]);
}
