import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chooseAppearance } from '@/e2e/support/appearance';
import { test as base, expect, expectAccessible, moduleWindow } from '@/e2e/support/fixtures';
import { startPlatform } from '@/e2e/support/platform';
import { SLOW_WORKER_FIXTURE } from '@/e2e/support/routes';
import { BRAND, makeModule } from '../modules/branded';
import { checkBuiltTypes } from '../support/type-check';

const test = base.extend({
  platform: [
    async ({}, use) => {
      const [root, directory] = [process.cwd(), await makeModule()];
      // The database takes its migrations from the working directory.
      process.chdir(directory);
      const { platform, close } = await startPlatform(directory).finally(() => process.chdir(root));
      await use(platform);
      await close();
    },
    SLOW_WORKER_FIXTURE,
  ],
});

const COLOURS = {
  dark: {
    canvas: 'rgb(13, 16, 23)',
    surface: 'rgb(21, 26, 36)',
    raised: 'rgb(30, 37, 50)',
    line: 'rgb(42, 51, 66)',
    muted: 'rgb(155, 167, 186)',
    onAccent: 'rgb(13, 16, 23)',
    good: 'rgb(88, 214, 160)',
  },
  light: {
    canvas: 'rgb(245, 246, 249)',
    surface: 'rgb(255, 255, 255)',
    raised: 'rgb(237, 240, 245)',
    line: 'rgb(216, 221, 230)',
    muted: 'rgb(85, 96, 116)',
    onAccent: 'rgb(255, 255, 255)',
    good: 'rgb(11, 112, 73)',
  },
};
const DANGER = 'rgb(187, 34, 48)';

const button = (owner, name) => owner.getByRole('button', { name, exact: true });
const setWidth = (page, width) =>
  page.locator('iframe').evaluate((frame, pixels) => (frame.style.width = `${pixels}px`), width);

test('shadcn’s components have the module’s colours in both themes, and its own parts keep theirs', async ({
  openModule,
  platform,
  page,
}) => {
  expect(readdirSync(join(platform.directory, 'components/ui'))).toEqual(readdirSync('components/ui'));
  const app = await openModule({ page: '/samples' });

  for (const theme of ['dark', 'light']) {
    const colours = COLOURS[theme];
    await page.emulateMedia({ colorScheme: theme === 'dark' ? 'light' : 'dark' });
    if (theme === 'light') await chooseAppearance(app, 'Switch to the light theme');
    const expected = [
      [button(app, 'Solid'), { 'background-color': BRAND[theme], color: colours.onAccent }],
      [button(app, 'Outlined'), { 'background-color': colours.canvas, 'border-top-color': colours.line }],
      [button(app, 'Alarming'), { 'background-color': theme === 'dark' ? colours.raised : DANGER }],
      [app.getByLabel('Panel'), { 'background-color': colours.raised, color: colours.muted }],
      [app.getByTestId('variable'), { 'background-color': colours.surface, color: colours.good }],
      [button(app, 'Open'), { 'background-color': BRAND[theme] }],
      [app.getByTestId('released'), { 'background-color': BRAND[theme], 'border-top-color': colours.muted }],
      [app.getByTestId('released dot'), { 'background-color': colours.muted }],
    ];
    for (const [element, styles] of expected)
      for (const [name, value] of Object.entries(styles)) await expect(element).toHaveCSS(name, value);
    await button(app, 'Outlined').hover();
    await expect(button(app, 'Outlined')).toHaveCSS('background-color', colours.raised);
  }

  await chooseAppearance(app, 'Switch to the dark theme');
  await page.emulateMedia({ media: 'print' });
  await expect(app.getByText('Alarming')).toHaveCSS('background-color', DANGER);
  await page.emulateMedia({ media: 'screen' });
});

test('a select, a menu, a popover and a tooltip work in a modal form, and on the page after it', async ({
  openModule,
  page,
}) => {
  const app = await openModule({ page: '/samples' });
  const picked = app.getByTestId('variable');
  async function useEachPart() {
    await app.getByRole('combobox').click();
    // This one is below the form's lower edge.
    await app.getByRole('option', { name: 'Size 10' }).click();
    await expect(picked).toHaveText('Size 10');

    await button(app, 'Actions').press('Enter');
    await expect(app.getByRole('menuitem')).toHaveCSS('background-color', COLOURS.dark.raised);
    await page.keyboard.press('Enter');
    await expect(picked).toHaveText('Archive');
    await expect(button(app, 'Actions')).toBeFocused();

    await button(app, 'Note').click();
    await expect(app.getByLabel('Text')).toBeFocused();
    await page.keyboard.type('Typed');
    await expect(picked).toHaveText('Typed');
    await page.keyboard.press('Escape');
    await expect(app.getByLabel('Text')).toHaveCount(0);

    await button(app, 'Hint').hover();
    await app.locator('[data-slot=tooltip-content]').hover();
  }

  await button(app, 'Open').click();
  await useEachPart();
  // The form goes while a popover is still open.
  await button(app, 'Note').click();
  await app.locator('dialog form').evaluate((form) => form.requestSubmit());
  await expect(app.getByRole('dialog')).toHaveCount(0);
  expect(await app.locator('body').evaluate((body) => Object.hasOwn(body, 'appendChild'))).toBe(false);
  await useEachPart();
  await page.keyboard.press('Escape');
});

const boxesOfTabs = (app) =>
  app.locator('header nav').evaluate((nav) =>
    [...nav.querySelectorAll('[data-tab], [aria-expanded]')].map((tab) => {
      const { left, top, right } = tab.getBoundingClientRect();
      return {
        text: tab.innerText,
        left,
        top,
        right,
        isShown: tab.checkVisibility({ visibilityProperty: true }),
      };
    }),
  );

test('the tabs take one line at any width, with the current one in it and the rest in the menu', async ({
  openModule,
  page,
}) => {
  const app = await openModule({ page: '/complaints' });
  const nav = app.locator('header nav');
  for (const width of [1000, 700, 390, 320]) {
    await setWidth(page, width);
    await button(nav, 'More').click();
    // Each once. While the group is in the bar, its two links are in its own menu.
    await expect(async () => {
      const shown = (await boxesOfTabs(app)).filter(({ isShown }) => isShown);
      const texts = shown.map(({ text }) => text);
      expect(texts).toContain('Complaints');
      expect(new Set(shown.map(({ top }) => top)).size).toBe(1);
      expect(shown.filter(({ right }, index) => right > (shown[index + 1]?.left ?? width) + 1)).toEqual([]);
      const links = await nav.getByRole('link').allTextContents();
      expect(links).toHaveLength(texts.includes('Finance') ? 13 : 15);
      expect(new Set(links).size).toBe(links.length);
    }).toPass({ timeout: 15_000 });
    await expectAccessible(moduleWindow(page));
    await page.keyboard.press('Escape');
  }

  await expect(button(nav, 'More')).toBeFocused();
  for (const key of ['ArrowDown', 'ArrowDown', 'Tab']) await page.keyboard.press(key);
  await expect(nav.getByRole('link', { name: 'Payments' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(app.getByRole('heading', { name: 'Payments' })).toBeVisible();
  await button(nav, 'Payments').click();
  await nav.getByRole('link', { name: 'Invoices' }).click();
  await setWidth(page, 1000);
  await expect(button(nav, 'Finance: Invoices')).toHaveAttribute('aria-current', 'true');

  await button(nav, 'More').click();
  await app.locator('body').click({ position: { x: 4, y: 20 } });
  await expect(button(nav, 'More')).toHaveAttribute('aria-expanded', 'false');
});

test('no tab moves when React starts', async ({ openModule, page }) => {
  let startReact;
  const isHeld = new Promise((resolve) => (startReact = resolve));
  await page.route('**/_next/**', (route) => isHeld.then(() => route.continue()));
  const app = await openModule({ page: '/complaints' });
  await setWidth(page, 390);
  const places = async () => (await boxesOfTabs(app)).map(({ left, top }) => [left, top]);
  await expect(app.getByRole('link', { name: 'Complaints' })).toBeInViewport({ ratio: 1 });
  const before = await places();

  startReact();
  await expect(app.getByRole('link', { name: 'About' })).toHaveCount(0);
  expect(await places()).toEqual(before);
});

test('on a phone, a wide table’s first row is within the top 260 px, in both languages', async ({
  openModule,
  organization,
  page,
}) => {
  await organization.insert('mymodule_planned_maintenance_orders', [{ title: 'Oil change' }]);
  const app = await openModule({ page: '/planned-maintenance-orders' });
  await setWidth(page, 360);
  const firstRowTop = () => app.locator('tbody tr').evaluate((row) => row.getBoundingClientRect().top);
  await expect(button(app, 'Export')).toBeVisible();
  expect(await firstRowTop()).toBeLessThanOrEqual(260);
  await chooseAppearance(app, 'Polski');
  await expect(button(app, 'Eksportuj')).toBeVisible();
  expect(await firstRowTop()).toBeLessThanOrEqual(260);
  expect(await app.locator('html').evaluate(({ scrollWidth }) => scrollWidth)).toBeLessThanOrEqual(360);
});

test('what shadcn has added has no type error', async ({ platform }) => {
  expect(await checkBuiltTypes(platform.directory)).toBe('');
});
