import { generateSecretKey } from 'nostr-tools/pure';
import { expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { startRelay } from '../../dev/nostr/relay';
import { createRelayClient, MAX_AUTHORS, MAX_FILTERS, parseRelayList } from './relays';
import { keySigner, signWithExtension } from './signers';

const signer = keySigner(generateSecretKey());
const note = (content, kind = 1) => ({ kind, content, tags: [] });
const eventually = (look) => expect.poll(look, { timeout: 30_000 });

async function relayWith(options) {
  const relay = await startRelay(options);
  const heard = [];
  relay.server.on('connection', (socket) => socket.on('message', (bytes) => heard.push(JSON.parse(bytes))));
  onTestFinished(relay.close);
  return { ...relay, heard: (type) => heard.filter(([name]) => name === type) };
}

function clientOf(relays, options) {
  const client = createRelayClient({
    relays: relays.map(({ url }) => url),
    signer,
    webSocket: WebSocket,
    ...options,
  });
  onTestFinished(client.close);
  return client;
}

test('publish reports each relay’s OK, resends after AUTH, and gives up on silence', async () => {
  const [open, guarded, mute] = [await relayWith(), await relayWith({ needsAuth: true }), await relayWith()];
  mute.server.on('connection', (socket) => socket.removeAllListeners('message'));
  const { event, answers } = await clientOf([open, guarded, mute], { timeoutMs: 3000 }).publish(
    note('Hello'),
  );
  expect(answers).toMatchObject([{ ok: true }, { ok: true }, { ok: false, message: 'No answer in time.' }]);
  expect([guarded.heard('AUTH').length, guarded.heard('EVENT').length]).toEqual([1, 2]);

  const refused = await clientOf([open]).publish({ ...event, id: '0'.repeat(64) });
  expect(refused.answers).toMatchObject([{ ok: false, message: expect.stringContaining('invalid') }]);
});

test('subscribe takes several filters, drops duplicates and forgeries, and closes', async () => {
  const relays = [await relayWith(), await relayWith()];
  const client = clientOf(relays);
  const genuine = await signer(note('genuine'));
  // The forgery comes first and has the genuine event's id, so it must not count as seen either.
  relays[0].store.events.set('forged', { ...genuine, content: 'forged' });
  const heard = [];
  const close = client.subscribe([{ kinds: [1] }, { kinds: [7] }], ({ content }) => heard.push(content));
  await eventually(() => relays.map((relay) => relay.heard('REQ').length)).toEqual([1, 1]);

  for (const event of [genuine, note('unwanted', 6), note('+', 7)]) await client.publish(event);
  await eventually(() => heard).toEqual(['genuine', '+']);
  close();
  await eventually(() => relays.map((relay) => relay.heard('CLOSE').length)).toEqual([1, 1]);
});

test('a subscription goes on after the relay restarts, even a long time later', async () => {
  const before = await relayWith();
  const heard = [];
  let attempts = 0;
  const webSocket = class extends WebSocket {
    constructor(url) {
      super(url);
      attempts++;
    }
  };
  clientOf([before], { webSocket }).subscribe([{ kinds: [1] }], ({ content }) => heard.push(content));
  await eventually(() => before.heard('REQ')).toHaveLength(1);
  await before.close();
  await eventually(() => attempts).toBeGreaterThan(4);

  const after = await relayWith({ port: Number(new URL(before.url).port) });
  await clientOf([after]).publish(note('back'));
  await eventually(() => heard).toEqual(['back']);
});

test('profile look-ups are batched, and long lists are split', async () => {
  const relay = await relayWith();
  const client = clientOf([relay]);
  const { event } = await client.publish(note('{"name":"Ada"}', 0));
  const strangers = (count) =>
    Array.from({ length: count }, (_, index) => index.toString(16).padStart(64, '0'));

  expect(await Promise.all([event.pubkey, ...strangers(1), event.pubkey].map(client.profile))).toEqual([
    { name: 'Ada' },
    undefined,
    { name: 'Ada' },
  ]);
  expect(relay.heard('REQ')).toHaveLength(1);

  const many = await Promise.all([...strangers(MAX_AUTHORS * MAX_FILTERS), event.pubkey].map(client.profile));
  expect(many.at(-1)).toEqual({ name: 'Ada' });
  expect(relay.heard('REQ').map((request) => request.length - 2)).toEqual([1, MAX_FILTERS, 1]);
});

test('count counts, and says so where a relay cannot', async () => {
  const relays = [await relayWith(), await relayWith({ counts: false })];
  const client = clientOf(relays);
  for (const content of ['a', 'b']) await client.publish(note(content));
  expect(await client.count([{ kinds: [1] }])).toBe(2);
  await expect(client.count([{ kinds: [1] }], relays[1].url)).rejects.toThrow('may not support NIP-45');
});

test('a NIP-07 signer’s answer is checked', async () => {
  await expect(signWithExtension(note('a'))).rejects.toThrow('no NIP-07 extension');
  vi.stubGlobal('nostr', { signEvent: () => signer(note('a')) });
  expect((await signWithExtension(note('a'))).content).toBe('a');
  await expect(signWithExtension(note('b'))).rejects.toMatchObject({ code: 'wrong_event' });
});

test('there is no default relay', () => {
  for (const list of [undefined, ' ,', 'https://relay.test'])
    expect(() => parseRelayList(list)).toThrow('NEXT_PUBLIC_NOSTR_RELAYS');
});
