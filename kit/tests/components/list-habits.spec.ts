import { expectAccessible, moduleWindow } from '@/e2e/support/components';
import { componentTest as test, expect, formIn, names, numbered } from '../modules/generated';

const addressOf = (page) => new URL(moduleWindow(page).url()).searchParams;
const button = (app, name) => app.getByRole('button', { name, exact: true });

test('a new row starts with the filters’ values, and one that is out of sight is linked to', async ({
  openModule,
  orders,
}) => {
  const filters = `status=done&urgent=yes&due_on=2026-03-01..2026-03-01&asset_id=${orders.asset.id}`;
  const app = await openModule({ page: `/work-orders?${filters}` });
  const { field, press } = formIn(app);
  const notice = app.getByRole('status').filter({ hasText: 'was added' });
  await app.getByRole('button', { name: /^Add/ }).click();
  await expect(field('Asset')).toHaveValue('PUMP-1');
  await field('Title').fill('Shown');
  await press('Save');
  await expect(names(app)).toHaveText(['Shown']);
  expect(await orders.stored()).toMatchObject([{ status: 'done', urgent: true, due_on: '2026-03-01' }]);
  await expect(notice).toHaveCount(0);

  await app.getByRole('button', { name: /^Add/ }).click();
  await field('Title').fill('Hidden');
  await field('Status').selectOption('Open');
  await press('Save');
  await expect(notice).toContainText('Hidden was added, but a filter hides it.');
  await notice.getByRole('button', { name: 'Clear filters' }).click();
  await expect(names(app)).toHaveText(['Hidden', 'Shown']);
  await expect(notice).toHaveCount(0);

  await orders.add(...numbered(50));
  await openModule({ page: `/work-orders?sort=title&asset_id=${orders.asset.id}` });
  await app.getByRole('button', { name: /^Add/ }).click();
  await field('Title').fill('Zinc');
  await press('Save');
  await expect(notice).toContainText('Zinc was added, but is not on this page.');
  await notice.getByRole('link', { name: 'Zinc' }).click();
  await expect(app.getByRole('heading', { name: 'Zinc' })).toBeVisible();
});

test('a wide table keeps its header, its names and its scrollbar in sight, and columns can be hidden', async ({
  openModule,
  orders,
  page,
}) => {
  await orders.add(...numbered(50, { due_on: '2026-03-01', started_at: '2026-03-01T10:00:00Z' }));
  await page.setViewportSize({ width: 790, height: 670 });
  const app = await openModule({ page: '/work-orders' });
  const header = (name: string) => app.getByRole('columnheader', { name });
  const box = app.locator(':has(> table)');
  await expect(names(app)).toHaveCount(50);
  expect(await box.evaluate((element) => element.scrollWidth - element.clientWidth)).toBeGreaterThan(200);
  await expect(box).toBeInViewport({ ratio: 1 });
  await box.evaluate((element) => element.scrollTo(element.scrollWidth, element.scrollHeight));
  await expect(header('Follows')).toBeInViewport();
  await expect(header('Title')).toBeInViewport({ ratio: 0.9 });
  await expect(names(app).last()).toBeInViewport({ ratio: 0.9 });

  await button(app, 'Columns').click();
  const chooser = app.getByRole('group', { name: 'Columns' });
  await expect(chooser.getByLabel('Title')).toHaveCount(0);
  for (const name of ['Asset', 'Started at', 'Follows', 'Cost']) await chooser.getByLabel(name).uncheck();
  await expectAccessible(moduleWindow(page));
  await page.keyboard.press('Escape');
  await expect(header('Asset')).toHaveCount(0);
  expect(addressOf(page).get('hide-columns')).toBe('asset_id,cost,started_at,follows_id');

  // Now it fits, and scrolls with the page.
  await openModule({ page: `/work-orders?${addressOf(page)}` });
  await expect(names(app)).toHaveCount(50);
  await expect(header('Asset')).toHaveCount(0);
  await names(app).last().scrollIntoViewIfNeeded();
  expect(await moduleWindow(page).evaluate(() => scrollY)).toBeGreaterThan(1000);
  await expect(header('Status')).toBeInViewport();
  await names(app).last().getByRole('link').click();
  await app.getByRole('main').getByRole('link', { name: 'Work orders', exact: true }).click();
  await button(app, 'Columns: 4 hidden').click();
  await button(app, 'Show all').click();
  await expect(header('Asset')).toHaveCount(1);
});

test('a date filter explains a year of two digits, and either Clear empties it', async ({ openModule }) => {
  const app = await openModule({ page: '/work-orders?q=nothing' });
  const filters = app.getByRole('region', { name: 'Filters' });
  const from = filters.getByLabel('Due on, from');
  await button(app, 'Filters').click();
  for (const clear of ['Clear filters', 'Clear search and filters']) {
    await from.pressSequentially('030126');
    await expect(from).toHaveAccessibleDescription(/four-digit year/);
    await button(app, clear).click();
    if (clear.includes('search')) await button(app, 'Filters').click();
    await expect(from).toHaveValue('');
    await expect(filters.getByRole('alert')).toHaveCount(0);
  }
  await from.pressSequentially('03');
  await filters.getByLabel('Status').focus();
  await expect(from).toHaveAccessibleDescription(/whole date/);
});

test('the focus stays in the list when its row leaves', async ({ openModule, orders, page }) => {
  await orders.add(...numbered(5, { status: 'open' }));
  const app = await openModule({ page: '/work-orders?status=open' });
  const { dialog, field } = formIn(app);
  async function remove(opener: string) {
    await button(app, opener).press('Enter');
    await dialog.getByRole('button', { name: 'Delete' }).press('Enter');
  }

  await remove('Delete Order 1');
  await expect(button(app, 'Delete Order 2')).toBeFocused();
  await remove('Delete Order 4');
  await expect(button(app, 'Delete Order 3')).toBeFocused();

  await button(app, 'Edit Order 0').press('Enter');
  await field('Status').selectOption('Done');
  await field('Title').press('Enter');
  await expect(button(app, 'Edit Order 2')).toBeFocused();

  await app.getByLabel('Select Order 2').press('Space');
  await remove('Delete selected');
  await expect(app.getByLabel('Select Order 3')).toBeFocused();
  await page.keyboard.press('Space');
  await remove('Delete selected');
  await expect(app.getByRole('heading', { name: 'Work orders' })).toBeFocused();
});

for (const { locale, day, cost, typed, note } of [
  {
    locale: 'en-GB',
    day: '4 Mar 2026',
    cost: '1,234.5',
    typed: '1234.5',
    note: /1250: the comma is read as a thousands/,
  },
  {
    locale: 'en-DE',
    day: '4 Mar 2026',
    cost: '1.234,5',
    typed: '1234,5',
    note: /1,25: the comma is read as the decimal/,
  },
  // Its language is not the one shown.
  {
    locale: 'de-DE',
    day: 'Mar 4, 2026',
    cost: '1,234.5',
    typed: '1234.5',
    note: /1250: the comma is read as a thousands/,
  },
]) {
  test.describe(() => {
    test.use({ locale });
    test(`dates and numbers in a browser that is set to ${locale}`, async ({ openModule, orders }) => {
      await orders.add({ title: 'Oil change', due_on: '2026-03-04', cost: 1234.5 });
      const app = await openModule({ page: '/work-orders' });
      const { field } = formIn(app);
      await expect(app.locator('td[data-label="Due on"]')).toHaveText(day);
      await expect(app.locator('td[data-label=Cost]')).toHaveText(cost);
      await button(app, 'Edit Oil change').click();
      await expect(field('Cost')).toHaveValue(typed);
      await field('Cost').fill('1,250');
      await expect(field('Cost')).toHaveAccessibleDescription(note);
    });
  });
}
