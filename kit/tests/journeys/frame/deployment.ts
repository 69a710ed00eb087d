import { createServer, request } from 'node:http';
import { stop } from '@/dev/next-process';
import { freePorts, listen } from '@/dev/ports';
import { buildSettings, portOf, type Platform } from '@/e2e/support/addresses';
import { buildModule, serveModule } from '@/e2e/support/build';
import { SLOW_WORKER_FIXTURE } from '@/e2e/support/routes';
import { copyExample, journeyTest as base } from '../../modules/example';
import { projectAt } from '../../support/project';

const FAIL_IF_TOLD = "if (process.getBuiltinModule('fs').existsSync('fail')) throw new Error('Fails.');";

/** The next version: none of its chunks has an old name, and its layout fails while a file named `fail` is there. */
async function startNextVersion(platform: Platform, workerIndex: number) {
  const directory = copyExample(`worker-${workerIndex}`);
  const project = projectAt(directory);
  project.edit('app/own/Chart.tsx', 'The chart', 'The new chart');
  project.edit('app/layout.tsx', '  return (', `  ${FAIL_IF_TOLD}\n  return (`);

  await buildModule(directory, { ...buildSettings(platform), NEXT_HASH_SALT: 'next-version' });
  const [port = 0] = await freePorts(1);
  return { port, directory, server: await serveModule(directory, port) };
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

export const test = base.extend<{ front: Front }, { nextVersion: { port: number; directory: string } }>({
  nextVersion: [
    async ({ platform }, use, { parallelIndex }) => {
      const { server, ...nextVersion } = await startNextVersion(platform, parallelIndex);
      await use(nextVersion);
      await stop(server, 'SIGKILL');
    },
    SLOW_WORKER_FIXTURE,
  ],

  async front({ platform, nextVersion, page, allowErrors }, use) {
    allowErrors(/404.*\/_next\/static\//, /Failed to load chunk/, /Refused to (execute script|apply style)/);
    const { front, url, close } = await startFront(portOf(platform.moduleUrl), nextVersion.port);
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
