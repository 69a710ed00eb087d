import { onLoopback, spawnNext, stop, untilAnswering, KEEP_COMPILER_CACHE } from '../dev/next-process';
import { freePlatformPorts } from '../dev/ports';
import { copyModule } from '../e2e/support/build';
import { runScript } from '../kit/tests/support/dev-process';
import { copyBaseline } from './builds';
import { atFirstRow } from './frames';
import { interleave, ratio, timed } from './measure';
import type { Rig } from './rig';

export async function devStart({ browser }: Rig) {
  const ports = await freePlatformPorts();

  /** `open` resolves when a row is on screen. Playwright's own waiting looks only twice a second. */
  async function inNewPage(measure: (open: (url: string) => Promise<unknown>) => Promise<number>) {
    const page = await browser.newPage();
    await page.addInitScript(atFirstRow("console.log('first row')"));
    const open = (url: string) =>
      Promise.all([page.waitForEvent('console', (line) => line.text() === 'first row'), page.goto(url)]);
    return measure(open).finally(() => page.context().close());
  }

  const startModule = (directory: string) =>
    inNewPage((open) => {
      const dev = runScript(directory, ['dev/start.mjs'], ports);
      return timed(async () => {
        await dev.prints('Ready.');
        await open(`http://localhost:${ports.SHELL_PORT}`);
      }).finally(dev.stop);
    });

  const startFloor = (directory: string) =>
    inNewPage((open) => {
      const url = `http://127.0.0.1:${ports.MODULE_PORT}`;
      const words = ['dev', ...onLoopback(Number(ports.MODULE_PORT))];
      // Plain `next dev` saves no compiler cache in so short a run, so the floor gets the module's setting.
      const next = spawnNext(words, { cwd: directory, stdio: 'ignore' }, KEEP_COMPILER_CACHE);
      return timed(async () => {
        await untilAnswering(url, next);
        await open(url);
      }).finally(() => stop(next));
    });

  // Cold has no database and no compiler cache. It goes first, so that warm has both.
  let directory = '';
  const { cold } = await interleave(3, 0, {
    cold() {
      directory = copyModule('dev-start');
      return startModule(directory);
    },
  });
  const floor = copyBaseline('floor', 'dev-floor');
  const ms = await interleave(5, 1, {
    warm: () => startModule(directory),
    cachedFloor: () => startFloor(floor),
  });
  return { devWarmVsCachedFloor: ratio(ms.warm, ms.cachedFloor), devToFirstRowMs: { cold, ...ms } };
}
