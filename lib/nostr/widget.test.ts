import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { npubEncode, nsecEncode } from 'nostr-tools/nip19';
import { generateSecretKey } from 'nostr-tools/pure';
import { bytesToHex } from 'nostr-tools/utils';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startRelay } from '../../dev/nostr/relay';
import { rootWidget } from './example-widget';
import { readWidgetSettings } from './settings';
import { widgetTags } from './widget';
import { answerWithWidget } from './widget-route';

const run = promisify(execFile);
const key = generateSecretKey();
const url = 'https://module.test/x';
const app = { label: 'Open', type: 'app', url };
const basic = { type: 'basic', identifier: 'id', title: 'Title', image: url };
const tool = { ...basic, type: 'tool', icon: url, buttons: [app] };

async function relayUrl(options) {
  const relay = await startRelay(options);
  onTestFinished(relay.close);
  return relay;
}

test.each(
  [
    [{ ...basic, type: 'fancy' }, 'the type must be'],
    [{ ...basic, image: 'javascript:1' }, 'the image must be'],
    [{ ...basic, input: ' ' }, 'the input needs a label'],
    [{ ...basic, buttons: Array(7).fill(app) }, '7 buttons'],
    [{ ...basic, buttons: [{ ...app, label: '' }] }, 'button 1 needs a label'],
    [{ ...basic, buttons: [app, { ...app, url: 'javascript:1' }] }, 'button 2 is of type app'],
    [{ ...basic, buttons: [{ ...app, type: 'zap' }] }, 'Lightning'],
    [{ ...basic, buttons: [{ ...app, type: 'nostr', url: nsecEncode(key) }] }, 'public NIP-19'],
    [{ ...tool, icon: undefined }, 'need an icon'],
    [{ ...tool, buttons: [app, app] }, 'exactly one button'],
    [{ ...tool, buttons: [{ ...app, type: 'post' }] }, 'exactly one button'],
  ].map(([widget, rule]) => ({ widget, rule })),
)('a broken rule is named: $rule', ({ widget, rule }) => {
  expect(() => widgetTags(widget)).toThrow(rule);
});

test('the key may be hex or an nsec, and a bad one is not quoted', () => {
  const read = (NOSTR_SECRET_KEY) =>
    readWidgetSettings({ NOSTR_SECRET_KEY, MODULE_URL: 'https://module.test/ ' });
  for (const text of [bytesToHex(key), ` ${nsecEncode(key)}\r`])
    expect(read(text)).toEqual({ secretKey: key, moduleUrl: 'https://module.test' });
  expect(read('')).toBeUndefined();
  for (const text of [nsecEncode(key).slice(0, -1), '0'.repeat(64)])
    expect(() => read(text)).toThrow(
      /^NOSTR_SECRET_KEY must be a secret key, as 64 hex digits or an nsec\.$/,
    );
});

test('widget:publish publishes the root alone, replaces it, and prints each relay’s answer', async () => {
  const relays = [await relayUrl(), await relayUrl({ needsAuth: true })];
  const env = {
    ...process.env,
    NOSTR_SECRET_KEY: nsecEncode(key),
    MODULE_URL: 'https://module.test',
    NEXT_PUBLIC_NOSTR_RELAYS: relays.map(({ url }) => url).join(),
  };
  const publish = () => run(process.execPath, ['--import', 'tsx', 'scripts/widget-publish.ts'], { env });
  await publish();
  const { stdout } = await publish();
  for (const { url, store } of relays) {
    expect(stdout).toContain(`${url}/  accepted`);
    expect([...store.events.values()].map(({ tags }) => tags)).toEqual([
      widgetTags(rootWidget('https://module.test')),
    ]);
  }
});

test('a press names its user by hex or by npub, and the state always gets hex', async () => {
  vi.stubEnv('NOSTR_SECRET_KEY', bytesToHex(key));
  vi.stubEnv('MODULE_URL', 'https://module.test');
  onTestFinished(() => vi.unstubAllEnvs());
  async function titleFor(pubkey) {
    const request = new Request(url, { method: 'POST', body: JSON.stringify({ pubkey }) });
    const response = await answerWithWidget(request, (press) => ({
      ...basic,
      title: press.pubkey ?? 'nobody',
    }));
    return (await response.json()).content;
  }

  // The pair that NIP-19 gives as its example.
  const hex = '7e7e9c42a91bfef19fa929e5fda1b72e0ebc1a4c1141673e2794234d86addf4e';
  const npub = 'npub10elfcs4fr0l0r8af98jlmgdh9c8tcxjvz9qkw038js35mp4dma8qzvjptg';
  for (const pubkey of [hex, hex.toUpperCase(), npub]) expect(await titleFor(pubkey)).toBe(hex);
  expect(await titleFor(null)).toBe('nobody');
  for (const pubkey of [`${npub.slice(0, -1)}q`, nsecEncode(key), npubEncode('abcd')])
    await expect(titleFor(pubkey)).rejects.toThrow(/^pubkey: must be 64 hex digits or an npub$/);
});
