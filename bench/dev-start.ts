import { freePlatformPorts } from '../dev/ports';
import { copyModule } from '../e2e/support/build';
import { runScript } from '../e2e/support/dev-process';
import { interleave, timed } from './measure';
import type { Rig } from './rig';

export async function devStart({ browser }: Rig) {
  const ports = await freePlatformPorts();
  let directory = '';

  async function start() {
    const page = await browser.newPage();
    const dev = runScript(directory, ['dev/main.ts'], ports);
    const ms = await timed(async () => {
      await dev.prints('Ready.');
      await page.goto(`http://localhost:${ports.SHELL_PORT}`);
      await page.frameLocator('iframe').locator('tbody tr').first().waitFor();
    }).finally(() => page.context().close().then(dev.stop));
    return ms;
  }
  // Cold has no database and no compiler cache. It goes first, so that warm has both.
  return {
    devToFirstRowMs: await interleave(3, 0, {
      cold() {
        directory = copyModule('dev-start');
        return start();
      },
      warm: start,
    }),
  };
}
