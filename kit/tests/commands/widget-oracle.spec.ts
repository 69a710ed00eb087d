import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { npubEncode } from 'nostr-tools/nip19';
import { generateSecretKey, getPublicKey } from 'nostr-tools/pure';
import { bytesToHex } from 'nostr-tools/utils';
import { startRelay } from '@/dev/nostr/relay';
import { rootWidget } from '@/lib/nostr/example-widget';
import { widgetTags } from '@/lib/nostr/widget';
import { run } from '../support/project';

// It brings 100 MB of packages, so only this test installs it.
const BUILDER = 'smart-widget-builder@1.0.10';

const key = generateSecretKey();
const url = 'https://module.test/x';
const app = { label: 'Open', type: 'app', url };
const basic = { type: 'basic', identifier: 'id', title: 'Title', image: url };
const tool = { ...basic, type: 'tool', icon: url, buttons: [app] };

test('for the same components, a widget’s tags equal those of smart-widget-builder', async () => {
  const buttons = [
    app,
    ...Object.entries({
      redirect: url,
      post: url,
      nostr: npubEncode(getPublicKey(key)),
      zap: 'ada@example.com',
    }).map(([type, url]) => ({ label: type, type, url })),
  ];
  const widgets = [
    basic,
    { ...basic, image: 'data:image/png;base64,AA==', input: 'Name', buttons },
    tool,
    { ...tool, type: 'action' },
    rootWidget('https://module.test'),
  ];
  // In a child, because importing the builder replaces the global WebSocket.
  const oracle = `
    const [relay, key, widgets] = JSON.parse(process.argv[1]);
    const { SW, SWComponentsSet, Icon, Image, Input, Button } = require('smart-widget-builder');
    Promise.all(widgets.map(async ({ type, identifier, title, icon, image, input, buttons = [] }) => {
      const widget = new SW(type, [relay], key);
      const parts = [icon && new Icon(icon), new Image(image), input && new Input(input), ...buttons.map((b, i) => new Button(i + 1, b.label, b.type, b.url))];
      return (await widget.signEvent(new SWComponentsSet(parts.filter(Boolean), widget), title, identifier)).event.tags;
    })).then((tags) => process.stdout.write('\\n' + JSON.stringify(tags), () => process.exit()));`;
  const folder = mkdtempSync(join(tmpdir(), 'oracle-'));
  const relay = await startRelay();
  try {
    await run(folder, `npm install ${BUILDER} --prefix . --prefer-offline --ignore-scripts --no-audit`);
    const input = JSON.stringify([relay.url.replace('ws:', 'wss:'), bytesToHex(key), widgets]);
    const { stdout } = await promisify(execFile)(process.execPath, ['-e', oracle, input], { cwd: folder });
    expect(widgets.map(widgetTags)).toEqual(JSON.parse(stdout.split('\n').at(-1)));
  } finally {
    await relay.close();
    rmSync(folder, { recursive: true });
  }
});
