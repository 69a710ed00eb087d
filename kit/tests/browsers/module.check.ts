import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { withBuild } from '@/e2e/support/fixtures';
import { routeTest } from '../modules/example';
import { csvOf } from '../support/importing';
import { scopeOf, WAIT_MS, type Browser, type Scope } from './driver';
import { startFirefox } from './firefox';
import { startWebKit } from './webkit';

declare global {
  var troubles: string[];
}

const BROWSERS = { Firefox: startFirefox, WebKit: startWebKit };

// A journey's own fixtures would start Chromium.
const test = routeTest.extend(withBuild).extend<{ engine: keyof typeof BROWSERS; driven: Browser }>({
  engine: ['Firefox', { option: true }],

  async driven({ engine }, use, info) {
    const browser = await BROWSERS[engine](info.outputPath());
    await use(browser);
    try {
      await browser.send('SwitchToFrame', { id: null });
      writeFileSync(info.outputPath('last.png'), await browser.send<string>('TakeScreenshot', {}), 'base64');
    } finally {
      await browser.close();
    }
  },
});

const button = (name: string) =>
  `//button[normalize-space()="${name}" and not(ancestor-or-self::*[@disabled])]`;
const link = (name: string) => `//a[normalize-space()="${name}"]`;

/** A frame that is still loading cannot be asked. */
const expectText = (scope: Scope, text: string) =>
  expect
    .poll(() => scope.run(() => document.body.innerText).catch(String), { intervals: [100] })
    .toContain(text);

function noteTroubles() {
  window.troubles = [];
  addEventListener('error', ({ message }) => troubles.push(message));
  addEventListener('unhandledrejection', ({ reason }) => troubles.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ effectiveDirective }) => troubles.push(effectiveDirective));
}

function keepsCookie() {
  document.cookie = 'probe=1; SameSite=None; Secure';
  return document.cookie.includes('probe');
}

for (const engine of ['Firefox', 'WebKit'] as const) {
  test.describe(engine, () => {
    test.use({ engine });

    test('the lifecycle, a save, an import’s progress and an export', async ({
      driven: browser,
      platform,
      organization,
    }) => {
      const [shell, app] = [scopeOf(browser, 'shell'), scopeOf(browser, 'app')];
      await organization.insert('mymodule_items', [{ name: 'Pump' }]);

      await test.step('signs in, with third-party storage blocked', async () => {
        await browser.send('Navigate', {
          url: `${platform.shellUrl}/?org=${organization.id}&faults=short-lived`,
        });
        await expectText(app, 'Pump');
        expect(await app.run(keepsCookie)).toBe(false);
      });

      await test.step('keeps its organization through a link and a reload', async () => {
        await app.click(link('About'));
        await expectText(app, 'alpha@example.test');
        await app.run(() => {
          document.body.replaceChildren();
          setTimeout(() => location.reload());
        });
        await expectText(app, 'alpha@example.test');
        await expectText(app, organization.id);
      });

      await test.step('starts afresh when the Shell comes back to it', async () => {
        await shell.click(link('Dashboard'));
        await expectText(shell, 'has removed the module’s frame');
        await shell.run(() => history.back());
        await expectText(app, 'Pump');
        await app.run(noteTroubles);
      });

      await test.step('saves, with a token that the Shell has renewed', async () => {
        const token = () => app.run(() => shellBridge.getToken());
        const first = await token();
        await app.click(button('Add equipment'));
        await app.type('//dialog//input[@name="name"]', 'Fan');
        await expect.poll(token).not.toBe(first);
        await shell.click('//label[contains(., "Short-lived")]//input');
        await app.click(button('Save'));
        await expectText(app, 'Fan');
        expect(await organization.rows('mymodule_items', 'name')).toMatchObject([
          { name: 'Fan' },
          { name: 'Pump' },
        ]);
      });

      await test.step('exports', async () => {
        await app.click(button('Export'));
        await app.click(button('CSV (.csv)'));
        const saved = test.info().outputPath('equipment.csv');
        await expect(() => expect(readFileSync(saved, 'utf8')).toMatch(/Name.*Pump.*Fan/s)).toPass({
          timeout: WAIT_MS,
        });
      });

      await test.step('shows an import’s progress as it moves', async () => {
        const file = test.info().outputPath('rows.csv');
        writeFileSync(file, csvOf(50_000));
        await app.type('//input[@type="file"]', file);
        await expectText(app, 'To add');
        await app.click(`//dialog${button('Import')}`);
        const progress = () => app.run(() => document.querySelector('progress')?.value ?? 0);
        await expect.poll(progress, { intervals: [50] }).toBeGreaterThan(0);
        await expect.poll(progress, { intervals: [50] }).toBeGreaterThan(await progress());
        await app.click(`//section${button('Cancel')}`);
        await expectText(app, 'Import cancelled');
      });

      await test.step('has met no error, and is under the policy', async () => {
        expect(await app.run(() => troubles)).toEqual([]);
        await app.run(() => {
          document.head.append(
            Object.assign(document.createElement('script'), { text: 'troubles.push("ran")' }),
          );
        });
        await expect.poll(() => app.run(() => troubles)).toEqual(['script-src-elem']);
      });
    });
  });
}
