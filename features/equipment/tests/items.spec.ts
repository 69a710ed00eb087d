import { chooseAppearance } from '@/e2e/support/appearance';
import { expect, expectAccessible, moduleWindow, test } from '@/e2e/support/fixtures';

const names = (app) => app.locator('tbody [data-part=name]');

test('create, edit and delete, by keyboard', async ({ openModule, organization, page }) => {
  const app = await openModule();
  await expect(app.getByText('No equipment yet')).toBeVisible();

  await app.getByRole('button', { name: 'Add equipment' }).press('Enter');
  await expect(app.getByLabel('Name', { exact: true })).toBeFocused();
  await expectAccessible(moduleWindow(page));
  await app.getByLabel('Name', { exact: true }).focus();
  await page.keyboard.type('<b>Lathe</b>');
  for (const text of ['007', 'Hall C', '1234.5', '03312026']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await page.keyboard.press('Enter');
  await expect(app.locator('tbody td')).toHaveText([
    '',
    '<b>Lathe</b>',
    '007',
    'Hall C',
    '1,234.50',
    'Mar 31, 2026',
    '',
  ]);
  await expect(app.getByRole('button', { name: 'Add equipment' })).toBeFocused();

  await app.getByRole('button', { name: 'Edit' }).press('Enter');
  await app.getByLabel('Name', { exact: true }).fill('Lathe');
  await page.keyboard.press('Enter');
  await expect(names(app)).toHaveText(['Lathe']);
  await expect(app.getByRole('dialog')).toHaveCount(0);

  await app.getByRole('button', { name: 'Delete Lathe' }).press('Enter');
  await expect(app.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.getByRole('dialog')).toHaveCount(0);
  expect(await organization.rows('mymodule_items')).toMatchObject([{ name: 'Lathe', cost: 1234.5 }]);

  await app.getByRole('button', { name: 'Delete Lathe' }).press('Enter');
  await app.getByRole('dialog').getByRole('button', { name: 'Delete' }).press('Enter');
  await expect(app.getByText('No equipment yet')).toBeVisible();
});

test('the handshake and the first query start before any bundle arrives, and run once', async ({
  openModule,
  organization,
  page,
}) => {
  await organization.insert('mymodule_items', [{ name: 'Early bird' }]);
  const reads = [];
  page.on(
    'request',
    (request) => request.url().includes('/api/db/mymodule_items') && reads.push(request.url()),
  );
  const early = Promise.all([page.waitForResponse('**/api/db/**'), page.waitForResponse('**/api/session')]);
  await page.route('**/_next/static/**', (route) => early.then(() => route.continue()));

  await expect(names(await openModule())).toHaveText(['Early bird']);
  expect(reads).toHaveLength(1);
});

test('nothing can be typed before React is there to keep it', async ({ openModule, page }) => {
  await page.route('**/_next/static/**', () => {});
  const app = await openModule();
  await expect(app.getByRole('searchbox')).toBeDisabled();
  await page.goto('about:blank');
});

test('the cached list of one user is never shown to the next', async ({
  openModule,
  organization,
  page,
  allowErrors,
}) => {
  allowErrors(/403/);
  await organization.insert('mymodule_items', [{ name: 'Members only' }]);
  const app = await openModule();
  await expect(names(app)).toHaveText(['Members only']);
  await page.route('**/api/db/**', () => {});
  await page.getByLabel('User').selectOption('none');
  await expect(app.getByRole('heading', { name: 'You are not a member' })).toBeVisible();
  await expect(names(app)).toHaveCount(0);
});

test.describe('in a Polish browser', () => {
  test.use({ locale: 'pl-PL' });

  test('Polish by default, English on request, and light at 360 px', async ({
    openModule,
    organization,
    page,
  }) => {
    await organization.insert('mymodule_items', [{ name: 'W'.repeat(200), location: 'Hala', cost: 12345.5 }]);
    const app = await openModule();
    await expect(app.getByRole('heading', { name: 'Sprzęt' })).toBeVisible();
    await expect(app.getByRole('cell', { name: /12\s345,50/ })).toBeVisible();
    await expect(app.locator('html')).toHaveAttribute('lang', 'pl');

    await chooseAppearance(app, 'Włącz jasny motyw');
    await expect(app.locator('html')).toHaveCSS('color-scheme', 'light');
    await page.getByRole('button', { name: '360 px' }).click();
    await expect
      .poll(() => moduleWindow(page).evaluate(() => document.documentElement.scrollWidth))
      .toBeLessThanOrEqual(360);
    expect(
      await app.locator('table').evaluate((table) => table.getBoundingClientRect().right),
    ).toBeLessThanOrEqual(360);

    await chooseAppearance(app, 'English');
    await expect(app.getByRole('heading', { name: 'Equipment' })).toBeVisible();
  });
});
