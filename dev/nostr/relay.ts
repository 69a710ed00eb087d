import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { EventRepository, type Event, type Filter } from '@nostr-relay/common';
import { NostrRelay } from '@nostr-relay/core';
import { Validator } from '@nostr-relay/validator';
import { matchFilter, matchFilters, type Filter as ToolsFilter } from 'nostr-tools/filter';
import { WebSocketServer } from 'ws';
import { replacementKey } from '../../lib/nostr/look-ups';

class MemoryStore extends EventRepository {
  events = new Map<string, Event>();
  isSearchSupported = () => false;
  destroy = async () => {};

  upsert(event: Event) {
    const key = replacementKey(event);
    const known = this.events.get(key);
    const isDuplicate = !!known && (known.id === event.id || known.created_at > event.created_at);
    if (!isDuplicate) this.events.set(key, event);
    return { isDuplicate };
  }

  find = (filter: Filter) =>
    [...this.events.values()]
      .filter((event) => matchFilter(filter as ToolsFilter, event))
      .sort((a, b) => b.created_at - a.created_at)
      .slice(0, filter.limit);
}

/** A relay in this process, on loopback, that keeps its events in memory. The options are for tests. */
export async function startRelay({ port = 0, needsAuth = false, counts = true } = {}) {
  const store = new MemoryStore();
  const relay = new NostrRelay(store, {
    hostname: needsAuth ? '127.0.0.1' : undefined,
    filterResultCacheTtl: 0,
    eventHandlingResultCacheTtl: 0,
  });
  const validator = new Validator();
  const server = new WebSocketServer({ host: '127.0.0.1', port, maxPayload: 256 * 1024 });

  server.on('connection', (socket) => {
    const reply = (...message: unknown[]) => socket.send(JSON.stringify(message));
    relay.handleConnection(socket);
    socket.on('close', () => relay.handleDisconnect(socket)).on('error', () => socket.terminate());
    socket.on('message', async (bytes) => {
      try {
        const [type, first, ...filters] = JSON.parse(String(bytes));
        // The library has no NIP-45, and never insists on NIP-42.
        if (type === 'COUNT' && counts)
          reply(type, first, {
            count: [...store.events.values()].filter((event) => matchFilters(filters, event)).length,
          });
        else if (type === 'EVENT' && !relay.isAuthorized(socket))
          reply('OK', first.id, false, 'auth-required: members only');
        else await relay.handleMessage(socket, await validator.validateIncomingMessage(String(bytes)));
      } catch (error) {
        reply('NOTICE', error instanceof Error ? error.message : 'invalid message');
      }
    });
  });
  await once(server, 'listening');

  async function close() {
    for (const socket of server.clients) socket.terminate();
    await new Promise((resolve) => server.close(resolve));
    await relay.destroy();
  }
  return { url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`, server, store, close };
}
