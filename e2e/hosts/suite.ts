import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { ANON_KEY } from '../../dev/backend/accounts';
import { startBackend } from '../../dev/backend/server';
import { stop } from '../../dev/next-process';
import { freePorts } from '../../dev/ports';
import { signHostToken } from '../../dev/shell/host-tokens';
import { playHost } from '../../dev/shell/play-host';
import { startShell } from '../../dev/shell/server';
import { openBareParent } from '../support/bare-parent';
import { addTestPages, buildModule, copyModule, serveModule } from '../support/build';
import { test as base, expect, moduleWindow } from '../support/fixtures';
import { loseChunk, LOST_CHUNK_ERRORS } from '../support/lose-chunk';
import { SLOW_WORKER_FIXTURE } from '../support/routes';

export { expect, moduleWindow };

/** A piece of each host's protocol that no other host has. */
export const FINGERPRINTS = {
  insolitum: 'REQUEST_AUTH_SESSION',
  workrock: 'WORKROCK_INIT',
  giggle: 'WIDGET_READY',
  gr8: 'sdkInit',
  bridgewise: 'actionType',
  nostr: 'sw-data',
};

export function hostsBuiltInto(directory: string) {
  const files = ['static', 'server'].flatMap((part) =>
    readdirSync(join(directory, '.next', part), { recursive: true, withFileTypes: true }),
  );
  const code = files
    .filter(({ name }) => /\.(js|html)$/.test(name))
    .map((file) => readFileSync(join(file.parentPath, file.name), 'utf8'));
  return Object.entries(FINGERPRINTS).flatMap(([host, mark]) =>
    code.some((text) => text.includes(mark)) ? host : [],
  );
}

/** The fixtures, on a build for `host`. It has no gateway. */
export function testUnder(host: string, ownExports = '') {
  return base.extend({
    platform: [
      async ({}, use, { parallelIndex }) => {
        const [shellPort = 0, modulePort = 0, supabasePort = 0] = await freePorts(3);
        const backend = await startBackend(supabasePort, {});
        const supabaseUrl = backend.url;
        const [shellUrl, moduleUrl] = [`http://localhost:${shellPort}`, `http://127.0.0.1:${modulePort}`];
        const directory = addTestPages(
          addTestPages(copyModule(`worker-${parallelIndex}`), 'e2e/hosts/pages'),
          `e2e/hosts/${host}-pages`,
        );
        if (ownExports) writeFileSync(join(directory, 'app/probe/own.ts'), ownExports);

        const played = await playHost(host, moduleUrl);
        const project = { NEXT_PUBLIC_SUPABASE_URL: supabaseUrl, NEXT_PUBLIC_SUPABASE_ANON_KEY: ANON_KEY };
        await buildModule(directory, {
          ...played.settings,
          ...project,
          NEXT_PUBLIC_SHELL_ORIGINS: shellUrl,
          NEXT_PUBLIC_WS_URL: '',
        });
        const shell = await startShell(shellPort, {
          supabaseUrl,
          anonKey: ANON_KEY,
          isLocal: true,
          ...played.shell,
        });
        let server = await serveModule(directory, modulePort, played.settings);
        async function withoutExchange() {
          await stop(server, 'SIGKILL');
          server = await serveModule(directory, modulePort);
        }
        const others: (typeof server)[] = [];
        async function startAnotherInstance() {
          const [port = 0] = await freePorts(1);
          others.push(await serveModule(directory, port, played.settings));
          return `http://127.0.0.1:${port}`;
        }

        const addresses = { shellUrl, moduleUrl, supabaseUrl, gatewayUrl: '' };
        const platform = { ...addresses, directory, withoutExchange, startAnotherInstance };
        await use(platform);
        const stopping = [server, ...others].map((instance) => stop(instance, 'SIGKILL'));
        await Promise.all([...stopping, shell.close(), played.close(), backend.close()]);
      },
      SLOW_WORKER_FIXTURE,
    ],
  });
}

export const tokenFor = (organization: { id: string }, seconds?: number) =>
  signHostToken('ada@example.test', organization.id, seconds);

export async function expectSignedIn(page: Page) {
  await expect(page.frameLocator('iframe >> nth=0').getByTestId('probe')).toHaveText('signed in');
  await moduleWindow(page).waitForFunction(() => Object(window).shell?.user);
}

interface Wire {
  /** Where the host opens the probe page. */
  path?(token: string): string;
  /** A message from the host that the module would act on. */
  message?(token: string): unknown;
  /** What the user has to do in the local Shell to be signed in. */
  approve?(page: Page): Promise<void>;
}

const FEATURE_WALKS = readdirSync('features')
  .map((feature) => `features/${feature}/tests/under-each-host.ts`)
  .filter(existsSync);

/** What holds under every host. */
export function checkLifecycle(
  test: ReturnType<typeof testUnder>,
  host: string,
  { path = () => '/probe', message, approve }: Wire,
) {
  test('only this host is in the build', ({ platform }) =>
    expect(hostsBuiltInto(platform.directory)).toEqual([host]));

  for (const file of FEATURE_WALKS) {
    test(`in the local Shell: ${file}`, async ({ openModule, page, allowErrors }) => {
      const { default: walkThrough } = await import(pathToFileURL(file).href);
      const app = await openModule();
      await approve?.(page);
      async function leaveAndReturn() {
        await page.getByRole('link', { name: 'Dashboard' }).click();
        await expect(page.locator('iframe')).toHaveCount(0);
        await page.goBack();
        await approve?.(page);
      }
      async function deploy() {
        allowErrors(...LOST_CHUNK_ERRORS);
        await loseChunk(moduleWindow(page));
        await approve?.(page);
      }
      await walkThrough(app, leaveAndReturn, deploy);
    });
  }

  const whatItTook = (page: Page) =>
    moduleWindow(page).evaluate(() => [
      shellBridge.store.get().profile ?? null,
      shellBridge.latestNotices.size,
    ]);
  function exchanges(page: Page) {
    const made: string[] = [];
    page.on('request', (request) => {
      if (request.method() === 'POST' && request.url().endsWith('/api/exchange')) made.push(request.url());
    });
    return made;
  }

  test('an untrusted origin is ignored', async ({ page, platform, organization }) => {
    const [token, made] = [await tokenFor(organization), exchanges(page)];
    // frame-ancestors lets the module's own origin frame it, and that origin is not trusted.
    const parent = await openBareParent(page, platform.moduleUrl, platform.moduleUrl + path(token));
    if (message) await parent.send(message(token));
    await parent.delivered();
    await expect(parent.app.getByRole('heading', { name: 'This page is not a trusted Shell' })).toBeVisible();
    expect([await whatItTook(page), made, await parent.heard()]).toEqual([[null, 0], [], []]);
  });

  test('a sibling frame is ignored', async ({ page, platform, organization }) => {
    const [token, made] = [await tokenFor(organization), exchanges(page)];
    const parent = await openBareParent(page, platform.shellUrl, platform.moduleUrl + path(''));
    await expect(parent.app.getByTestId('probe')).toBeAttached();
    await parent.sendFromSibling(message?.(token) ?? { accessToken: token });
    await parent.delivered();
    expect([await whatItTook(page), made]).toEqual([[null, 0], []]);
    expect(
      await moduleWindow(page).evaluate(() =>
        Promise.race([shellBridge.getHostToken(), new Promise((done) => setTimeout(done))]),
      ),
    ).toBeUndefined();
  });
}
