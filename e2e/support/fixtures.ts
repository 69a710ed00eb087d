import { basename } from 'node:path';
import type { FrameLocator, Fixtures, Page } from '@playwright/test';
import { CRON_SECRET, type Account } from '../../dev/backend/accounts';
import { stop } from '../../dev/next-process';
import { freePlatformPorts } from '../../dev/ports';
import { platformAt, portOf, type Platform } from './addresses';
import { copyProject, serveModule } from './build';
import type { OncePerRun } from './once-per-run';
import { test as base, expectFramesAccessible } from './page-checks';
import { SLOW_WORKER_FIXTURE } from './routes';
import { forkPlatform } from './worker-platform/fork';
import { buildForWorkers, installBuild } from './worker-platform/shared-build';

export { expect } from '@playwright/test';
export { expectAccessible, moduleWindow } from './page-checks';

interface OpenOptions {
  /** The module's page, `/` by default. */
  page?: string;
  user?: Account;
  org?: string;
  faults?: ('silent' | 'slow' | 'short-lived' | 'signed-out')[];
  tab?: Page;
}

interface JourneyFixtures {
  /** Opens the module in the local Shell, by default as `alpha` in `organization`. */
  openModule: (options?: OpenOptions) => Promise<FrameLocator>;
}

/** Puts a production build behind `platform`. */
export const withBuild: Fixtures<
  object,
  object,
  object,
  { platform: Platform; moduleFolder: string; oncePerRun: OncePerRun }
> = {
  platform: [
    async ({ moduleFolder, oncePerRun }, use, { parallelIndex }) => {
      await oncePerRun(`${basename(moduleFolder)}-build`, () => buildForWorkers(moduleFolder, parallelIndex));
      const directory = copyProject(moduleFolder, `served-${parallelIndex}`);
      const platform = platformAt(await freePlatformPorts(), directory);
      installBuild(moduleFolder, platform);
      const [close, server] = await Promise.all([
        forkPlatform({ platform }),
        serveModule(directory, portOf(platform.moduleUrl), { CRON_SECRET }),
      ]);
      await use(platform);
      await stop(server, 'SIGKILL');
      await close();
    },
    SLOW_WORKER_FIXTURE,
  ],
};

/** For a whole journey: a production build, in the local Shell on another site. */
export const test = base.extend(withBuild).extend<JourneyFixtures>({
  async openModule({ page: firstTab, platform, organization }, use) {
    await use(
      async ({ page = '/', user = 'alpha', org = organization.id, faults = [], tab = firstTab } = {}) => {
        await tab.goto(
          `${platform.shellUrl}/?${new URLSearchParams({ page, user, org, faults: faults.join() })}`,
          { waitUntil: 'domcontentloaded' },
        );
        return tab.frameLocator('iframe');
      },
    );
    await expectFramesAccessible(firstTab);
  },
});
