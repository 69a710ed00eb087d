import { AbstractRelay } from 'nostr-tools/abstract-relay';
import type { Filter } from 'nostr-tools/filter';
import { verifyEvent, type Event } from 'nostr-tools/pure';
import { normalizeURL } from 'nostr-tools/utils';
import {
  createRxBackwardReq,
  createRxForwardReq,
  createRxNostr,
  noopSigner,
  type EventSigner,
  type IWebSocketConstructor,
  type LazyFilter,
} from 'rx-nostr';
import { backoffMs } from '../backoff';
import type { Draft } from './host';
import type { Signer } from './signers';

// What common relays accept in one REQ.
export const MAX_FILTERS = 10;
export const MAX_AUTHORS = 100;
const BATCH_MS = 50;
const REMEMBERED_IDS = 10_000;

export interface RelayOptions {
  relays: string[];
  /** Signs drafts, and a relay's NIP-42 challenge. */
  signer: Signer;
  timeoutMs?: number;
  /** Node 20 has none of its own: pass the one from `ws`. */
  webSocket?: unknown;
}

export type RelayClient = ReturnType<typeof createRelayClient>;

export function parseRelayList(list = ''): string[] {
  const relays = list
    .split(',')
    .map((url) => url.trim())
    .filter(Boolean);
  const wrong = relays.find((url) => !/^wss?:\/\//.test(url) || !URL.canParse(url));
  if (wrong || !relays.length)
    throw new Error(
      `NEXT_PUBLIC_NOSTR_RELAYS needs ws:// or wss:// addresses${wrong ? `, not "${wrong}"` : ''}.`,
    );
  return relays;
}

const split = <Item>(items: Item[], size: number) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );

function readProfile({ content }: Event): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(content));
  } catch {
    return undefined;
  }
}

export function createRelayClient({ relays: given, signer, timeoutMs = 30_000, webSocket }: RelayOptions) {
  const relays = [...new Set(given.map(normalizeURL))];
  const nostr = createRxNostr({
    verifier: async (event) => verifyEvent(event),
    authenticator: { signer: { signEvent: signer } as unknown as EventSigner },
    websocketCtor: webSocket as IWebSocketConstructor,
    retry: { strategy: 'exponential', initialDelay: 500, maxCount: 3 },
    okTimeout: timeoutMs,
    eoseTimeout: timeoutMs,
    skipFetchNip11: true,
  });
  nostr.setDefaultRelays(relays);

  // rx-nostr's own delays have no cap, so it gets three tries at a time and is then started again.
  const revivals = new Set<ReturnType<typeof setTimeout>>();
  nostr.createConnectionStateObservable().subscribe(({ from, state }) => {
    if (state !== 'error') return;
    const timer = setTimeout(() => {
      revivals.delete(timer);
      nostr.reconnect(from);
    }, backoffMs(4));
    revivals.add(timer);
  });

  /** Every relay's answer, in the order of `relays`. */
  async function publish(draftOrEvent: Draft | Event) {
    const event = 'sig' in draftOrEvent ? draftOrEvent : await signer(draftOrEvent);
    const answers = new Map(
      relays.map((relay) => [relay, { relay, ok: false, message: 'No answer in time.' }]),
    );
    await nostr.send(event, { signer: noopSigner() }).forEach(({ from, ok, notice = '' }) => {
      answers.set(normalizeURL(from), { relay: normalizeURL(from), ok, message: notice });
    });
    return { event, answers: [...answers.values()] };
  }

  /** Stored and new events, each verified and each once, until the returned function is called. */
  function subscribe(filters: Filter[], onEvent: (event: Event) => void) {
    const seen = new Set<string>();
    const subscriptions = split(filters, MAX_FILTERS).map((some) => {
      const request = createRxForwardReq();
      const subscription = nostr.use(request).subscribe(({ event }) => {
        if (seen.has(event.id)) return;
        seen.add(event.id);
        if (seen.size > REMEMBERED_IDS) {
          const [oldest] = seen;
          seen.delete(oldest!);
        }
        onEvent(event);
      });
      request.emit(some as LazyFilter[]);
      return subscription;
    });
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }

  let batch: { pubkeys: Set<string>; newest: Promise<Map<string, Event>> } | undefined;

  async function fetchProfiles(pubkeys: Set<string>) {
    await new Promise((resolve) => setTimeout(resolve, BATCH_MS));
    batch = undefined;
    const newest = new Map<string, Event>();
    const request = createRxBackwardReq();
    const finished = nostr.use(request).forEach(({ event }) => {
      if (event.created_at > (newest.get(event.pubkey)?.created_at ?? -1)) newest.set(event.pubkey, event);
    });
    const filters = split([...pubkeys], MAX_AUTHORS).map((authors) => ({ kinds: [0], authors }));
    for (const some of split(filters, MAX_FILTERS)) request.emit(some);
    request.over();
    await finished;
    return newest;
  }

  /** Look-ups made close together go out as one request. */
  async function profile(pubkey: string) {
    // One malformed key would make a relay refuse the whole batch.
    if (!/^[\da-f]{64}$/.test(pubkey)) throw new Error('A public key is 64 lowercase hex digits.');
    const pubkeys = batch?.pubkeys ?? new Set();
    batch ??= { pubkeys, newest: fetchProfiles(pubkeys) };
    pubkeys.add(pubkey);
    const event = (await batch.newest).get(pubkey);
    return event && readProfile(event);
  }

  /** NIP-45. Counts from different relays overlap, so it asks one. */
  async function count(filters: Filter[], url = relays[0]!) {
    const relay = new AbstractRelay(url, {
      verifyEvent,
      websocketImplementation: webSocket as typeof WebSocket,
    });
    let timer;
    try {
      await relay
        .connect({ timeout: timeoutMs })
        .catch(() => Promise.reject(new Error('it cannot be reached')));
      const refusal = new Promise<never>((_, reject) => {
        relay.onnotice = (notice) => reject(new Error(`it may not support NIP-45 (${notice})`));
        timer = setTimeout(
          () => reject(new Error('it did not answer, and may not support NIP-45')),
          timeoutMs,
        );
      });
      return await Promise.race([relay.count(filters, {}), refusal]);
    } catch (cause) {
      throw new Error(`${url} did not count: ${cause instanceof Error ? cause.message : cause}.`, { cause });
    } finally {
      clearTimeout(timer);
      relay.close();
    }
  }

  function close() {
    revivals.forEach(clearTimeout);
    nostr.dispose();
  }

  return { publish, subscribe, profile, count, close };
}
