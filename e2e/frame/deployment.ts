import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { stop } from '../../dev/next-process';
import { freePorts, listen } from '../../dev/ports';
import { buildModule, serveModule } from '../support/build';
import { test as base } from '../support/fixtures';
import { buildSettings, type Platform } from '../support/platform';

const FAIL_IF_TOLD = "if (process.getBuiltinModule('fs').existsSync('fail')) throw new Error('Fails.');";
const OUTPUT = '.next-version';

/** Writes the project's own `source`, with one change, to `target`. */
function writeEdited(source: string, target: string, from: string, to: string) {
  const text = readFileSync(source, 'utf8');
  if (!text.includes(from)) throw new Error(`${source} no longer has "${from}".`);
  writeFileSync(target, text.replace(from, to));
}

/**
 * The next version: none of its chunks has an old name, and its layout fails while a file named `fail` is there.
 * It is built in the first one's folder, because a build's cache holds only at the same path.
 */
async function startNextVersion(platform: Platform) {
  const { directory } = platform;
  const at = (path: string) => join(directory, path);
  writeEdited('e2e/frame/pages/own/Chart.tsx', at('app/own/Chart.tsx'), 'The chart', 'The new chart');
  writeEdited('app/layout.tsx', at('app/layout.tsx'), '  return (', `  ${FAIL_IF_TOLD}\n  return (`);
  rmSync(at(OUTPUT), { recursive: true, force: true });
  cpSync(at('.next/cache'), at(`${OUTPUT}/cache`), { recursive: true });

  const settings = { ...buildSettings(platform), TEST_OUTPUT: OUTPUT, NEXT_HASH_SALT: 'next-version' };
  await buildModule(directory, settings);
  const [port = 0] = await freePorts(1);
  return { port, server: await serveModule(directory, port, settings) };
}

/** One address, with either build behind it. */
async function startFront(oldPort: number, newPort: number) {
  const front = {
    /** A function is asked for each request. */
    serves: 'old' as 'old' | 'new' | ((path: string) => 'old' | 'new'),
    isDown: false,
    /** The pages that were loaded in full. */
    loads: [] as string[],
  };
  const server = createServer((incoming, outgoing) => {
    const { url: path = '', method, headers } = incoming;
    if (front.isDown) return outgoing.writeHead(502).end();
    if (headers['sec-fetch-mode'] === 'navigate') front.loads.push(path.split('?')[0]!);
    const build = typeof front.serves === 'function' ? front.serves(path) : front.serves;
    const port = build === 'old' ? oldPort : newPort;
    const forwarded = request({ host: '127.0.0.1', port, path, method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    forwarded.on('error', () => outgoing.destroy());
    outgoing.on('close', () => forwarded.destroy());
    incoming.pipe(forwarded);
  });
  const [port = 0] = await freePorts(1);
  return { front, url: `http://127.0.0.1:${port}`, close: await listen(server, port, 'MODULE_PORT') };
}

type Front = Awaited<ReturnType<typeof startFront>>['front'];

export const test = base.extend<{ front: Front }, { nextVersionPort: number }>({
  nextVersionPort: [
    async ({ platform }, use) => {
      const { server, port } = await startNextVersion(platform);
      await use(port);
      await stop(server, 'SIGKILL');
    },
    { scope: 'worker', timeout: 240_000 },
  ],

  async front({ platform, nextVersionPort, page, allowErrors }, use) {
    allowErrors(/404.*\/_next\/static\//, /Failed to load chunk/, /Refused to (execute script|apply style)/);
    const { front, url, close } = await startFront(Number(new URL(platform.moduleUrl).port), nextVersionPort);
    await page.route('**/dev/config', async (route) => {
      const config = await (await route.fetch()).json();
      await route.fulfill({ json: { ...config, moduleUrl: url } });
    });
    // Left unanswered: a page that is being prefetched could miss its chunk at any moment, and reload the frame early.
    await page.route(/[?&]_rsc/, async (route) => {
      if (!route.request().headers()['next-router-prefetch']) await route.fallback();
    });
    await use(front);
    allowErrors(/net::ERR_/);
    await close();
  },
});
