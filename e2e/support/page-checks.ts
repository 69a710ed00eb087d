import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Frame, Page } from '@playwright/test';
import type axe from 'axe-core';
import { networkOf, type Network } from './network';
import { test as base, expect } from './routes';

interface Fixtures {
  /** Holds, drops or delays the requests of `page`. */
  network: Network;
  /** Any console error fails a test, unless it matches a pattern given here. */
  allowErrors: (...patterns: RegExp[]) => void;
  /** What the content security policy has refused, as `<directive> <address>`. Any that is left in it fails the test. */
  violations: string[];
}

const AXE_SCRIPT = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export async function expectAccessible(target: Page | Frame) {
  // After a link to a row's page, Next sends the title behind the content.
  await target.waitForFunction(() => document.title);
  if (!(await target.evaluate(() => 'axe' in window))) await target.evaluate(AXE_SCRIPT);
  const violations = await target.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      iframes: false,
      resultTypes: ['violations'],
    });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`);
  });
  expect(violations).toEqual([]);
}

export async function expectFramesAccessible(page: Page) {
  // From the page itself: Playwright's list of frames still holds one that was just removed.
  for (const iframe of await page.$$('iframe')) await expectAccessible((await iframe.contentFrame())!);
}

const VIOLATION = 'Policy violation: ';

/** The browser's own report would miss a refused `eval`, and `allowErrors` could let one pass by accident. */
function reportViolations(prefix: string) {
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    console.debug(`${prefix}${effectiveDirective} ${blockedURI}`),
  );
}

/** The module's own window, for `evaluate`. */
export const moduleWindow = (page: Page) => page.mainFrame().childFrames()[0]!;

/** What every test in a browser has, and is checked for. */
export const test = base.extend<Fixtures>({
  network: ({ page }, use) => use(networkOf(page)),

  allowErrors: [
    // Depending on the organization makes this check run before it is removed from under the page.
    async ({ context, organization }, use) => {
      void organization;
      const errors: string[] = [];
      const allowed: RegExp[] = [];
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
      });
      context.on('weberror', (error) => errors.push(String(error.error())));
      await use((...patterns) => allowed.push(...patterns));
      expect(errors.filter((error) => !allowed.some((pattern) => pattern.test(error)))).toEqual([]);
      // A route that is still fetching would fail the test when its page closes.
      for (const owner of [context, ...context.pages()]) await owner.unrouteAll({ behavior: 'ignoreErrors' });
      await context.close();
    },
    { auto: true },
  ],

  violations: [
    async ({ context }, use) => {
      const violations: string[] = [];
      await context.addInitScript(reportViolations, VIOLATION);
      context.on('console', (message) => {
        if (message.text().startsWith(VIOLATION)) violations.push(message.text().slice(VIOLATION.length));
      });
      await use(violations);
      expect(violations, 'Refused by the content security policy: see docs/security.md').toEqual([]);
    },
    { auto: true },
  ],
});
