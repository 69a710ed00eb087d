import { workFolder } from '@/e2e/support/build';
import { test as componentTest } from '@/e2e/support/components';
import { test as journeyTest } from '@/e2e/support/fixtures';
import type { OncePerRun } from '@/e2e/support/once-per-run';
import { test as routeTest, SLOW_WORKER_FIXTURE } from '@/e2e/support/routes';
import type { Fixtures } from '@playwright/test';

/** The `test` of each level, on the copy of the module that `prepare` makes under that name. */
export function testsOn(name: string, prepare: (name: string) => unknown) {
  const ownModule: Fixtures<object, object, object, { moduleFolder: string; oncePerRun: OncePerRun }> = {
    moduleFolder: [
      async ({ oncePerRun }, use) => {
        await oncePerRun(name, () => prepare(name));
        await use(workFolder(name));
      },
      SLOW_WORKER_FIXTURE,
    ],
  };
  return {
    routeTest: routeTest.extend(ownModule),
    componentTest: componentTest.extend(ownModule),
    journeyTest: journeyTest.extend(ownModule),
  };
}
