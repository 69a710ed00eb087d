import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stop } from '@/dev/next-process';
import { freePorts } from '@/dev/ports';
import { WAIT_MS, type Browser } from './driver';

const REJECT_THIRD_PARTIES = 1;
const CHOSEN_FOLDER = 2;

type Answer = [
  type: 1,
  id: number,
  error: { error: string; message: string } | null,
  result: { value: unknown } | null,
];

/** Marionette, which Firefox speaks with no driver between, sends each message as `<bytes>:<JSON>`. */
async function* readMessages(socket: Socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    while (bytes.includes(':')) {
      const start = bytes.indexOf(':') + 1;
      const end = start + Number(bytes.toString('ascii', 0, start - 1));
      if (bytes.length < end) break;
      yield JSON.parse(bytes.toString('utf8', start, end)) as Answer;
      bytes = bytes.subarray(end);
    }
  }
}

function writeProfile(folder: string, port: number) {
  const preferences = {
    'marionette.port': port,
    'network.cookie.cookieBehavior': REJECT_THIRD_PARTIES,
    // So that it calls none of its maker's services.
    'network.dns.disabled': true,
    'browser.download.folderList': CHOSEN_FOLDER,
    'browser.download.dir': folder,
    'browser.download.alwaysOpenPanel': false,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  const profile = join(folder, 'profile');
  mkdirSync(profile);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  return profile;
}

export async function startFirefox(folder: string): Promise<Browser> {
  const [port = 0] = await freePorts(1);
  const flags = ['--headless', '--marionette', '--no-remote', '--profile', writeProfile(folder, port)];
  const env = { ...process.env, HOME: folder };
  const firefox = spawn(process.env.FIREFOX_PATH ?? 'firefox-esr', flags, { env, stdio: 'ignore' });
  await once(firefox, 'spawn');

  async function connectOnceListening() {
    while (firefox.exitCode === null && firefox.signalCode === null) {
      const socket = connect(port, '127.0.0.1');
      if (await once(socket, 'connect').catch(() => false)) return socket;
      await sleep(100);
    }
    throw new Error('Firefox stopped before it was ready.');
  }
  const socket = await connectOnceListening();
  const messages = readMessages(socket);
  // The first is a greeting.
  await messages.next();

  let lastId = 0;
  async function send<Value>(command: string, parameters: object) {
    const text = JSON.stringify([0, ++lastId, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const { value: answer } = await messages.next();
    if (!answer) throw new Error(`Firefox stopped during ${command}.`);
    const [, , error, result] = answer;
    if (error) throw new Error(`${text}: ${error.error} ${error.message}`);
    return result?.value as Value;
  }

  await send('NewSession', { timeouts: { implicit: WAIT_MS } });
  return {
    send,
    async close() {
      socket.destroy();
      await stop(firefox);
    },
  };
}
