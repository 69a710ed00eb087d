import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { ACCOUNTS, CRON_SECRET, type Account } from '../../dev/backend/accounts';
import { freePlatformPorts } from '../../dev/ports';
import { expectOk } from '../../lib/api-error';
import { platformAt, type Platform } from './addresses';
import { addTestPages, copyModule, logFile, workFolder } from './build';
import { colleagueIn, type Colleague } from './colleague';
import { oncePerRunIn, type OncePerRun } from './once-per-run';
import { createOrganization, signIn, type Organization, type Session } from './supabase';
import { forkPlatform } from './worker-platform/fork';

export { expect };

/** For a fixture that may have to wait for a build. */
export const SLOW_WORKER_FIXTURE = { scope: 'worker', timeout: 600_000 } as const;

interface KeyOptions {
  name?: string;
  isReadOnly?: boolean;
  org?: Organization;
}

interface Fixtures {
  /** A new, empty organization. In it are the accounts `alpha`, `both`, `member` and `viewer`. */
  organization: Organization;
  /** Another one, of `beta` and `both`. */
  otherOrganization: Organization;
  /** The member `both`, at work in `organization`. No event tells an open page of it. */
  colleague: Colleague;
  /** Runs a schedule now, for `organization` alone. It fails the test if the run fails. */
  runSchedule: (name: string) => Promise<void>;
  /** Makes an API key, by default in `organization`. */
  addKey: (options?: KeyOptions) => Promise<{ id: string; key: string }>;
}

interface WorkerFixtures {
  /** Where this run's workers tell each other what they have prepared. */
  runFolder: string;
  oncePerRun: OncePerRun;
  /** The copy of the module that is tested. A global setup that has made one names it in E2E_MODULE_FOLDER. */
  moduleFolder: string;
  platform: Platform;
  sessions: Record<Account, Session>;
}

/** For a test of routes, or of Supabase itself. It needs no build and no browser. */
export const test = base.extend<Fixtures, WorkerFixtures>({
  // Playwright empties its output folder before a run, but not in UI mode. The workers' parent is the run.
  runFolder: [
    ({}, use, { project }) => use(join(project.outputDir, `.run-${process.ppid}`)),
    { scope: 'worker' },
  ],

  oncePerRun: [({ runFolder }, use) => use(oncePerRunIn(runFolder)), { scope: 'worker' }],

  moduleFolder: [
    async ({ oncePerRun }, use) => {
      if (process.env.E2E_MODULE_FOLDER) return use(process.env.E2E_MODULE_FOLDER);
      await oncePerRun('e2e', () => addTestPages(copyModule('e2e')));
      await use(workFolder('e2e'));
    },
    SLOW_WORKER_FIXTURE,
  ],

  platform: [
    async ({ moduleFolder, runFolder }, use) => {
      const platform = platformAt(await freePlatformPorts(), moduleFolder);
      const close = await forkPlatform({ platform, unbuilt: { runFolder } });
      await use(platform);
      await close();
    },
    SLOW_WORKER_FIXTURE,
  ],

  sessions: [
    async ({ platform }, use) => {
      const sessions = {} as Record<Account, Session>;
      for (const account of Object.keys(ACCOUNTS) as Account[])
        sessions[account] = await signIn(platform.supabaseUrl, account);
      await use(sessions);
    },
    { scope: 'worker' },
  ],

  async organization({ platform, sessions }, use) {
    const { alpha, both, member, viewer } = sessions;
    const organization = await createOrganization(platform.supabaseUrl, [alpha, both, member, viewer]);
    await use(organization);
    await organization.remove();
  },

  async otherOrganization({ platform, sessions }, use) {
    const organization = await createOrganization(platform.supabaseUrl, [sessions.beta, sessions.both]);
    await use(organization);
    await organization.remove();
  },

  async colleague({ platform, organization, sessions }, use) {
    await use(colleagueIn(platform, organization.headers(sessions.both)));
  },

  async runSchedule({ platform, organization }, use) {
    await use(async (name) => {
      const address = `${platform.moduleUrl}/api/schedules/${name}?now&organization=${organization.id}`;
      const answer = await fetch(address, { headers: { Authorization: `Bearer ${CRON_SECRET}` } });
      expect(await answer.json(), `See ${logFile(platform.directory)}`).toMatchObject({ done: 1 });
    });
  },

  async addKey({ platform, organization }, use) {
    await use(async ({ name = 'Test', isReadOnly, org = organization } = {}) => {
      const request = { method: 'POST', headers: org.headers(), body: JSON.stringify({ name, isReadOnly }) };
      return (await expectOk(await fetch(`${platform.moduleUrl}/api/keys`, request))).json();
    });
  },
});
