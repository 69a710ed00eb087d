import { readdirSync } from 'node:fs';
import { chooseAppearance } from '../support/appearance';
import { expectAccessible, moduleWindow } from '../support/fixtures';
import { gatewayOf } from '../support/gateway';
import { ASSETS, expect, formIn, names, ORDERS, test } from './orders';
import { builtText, watchBuiltFiles } from './scripts';

const queryOf = (page) =>
  moduleWindow(page).evaluate(() => decodeURIComponent(location.search).replace(/org_id=[^&]*&?/, ''));

function readsOf(page) {
  const urls = [];
  page.on('request', (request) => {
    // A list also looks once for a running import, after its rows are shown.
    const url = request.url();
    if (url.includes('/api/db/') && !url.includes('mymodule_jobs')) urls.push(new URL(url));
  });
  return urls;
}

test('search, order and each kind of filter are kept in the address', async ({
  openModule,
  orders,
  organization,
  page,
}) => {
  const [fan] = await organization.insert(ASSETS, [{ code: 'FAN-7' }]);
  const wanted = { status: 'open', urgent: true, due_on: '2026-03-15', started_at: '2026-03-01T22:30:00Z' };
  await orders.add(
    { ...wanted, title: 'Oil A', due_on: '2026-03-01' },
    { ...wanted, title: 'B', notes: 'More oil', due_on: '2026-03-31' },
    { ...wanted, title: 'Belt' },
    { ...wanted, title: 'Oil done', status: 'done' },
    { ...wanted, title: 'Oil fan', asset_id: fan.id },
    { ...wanted, title: 'Oil calm', urgent: false },
    { ...wanted, title: 'Oil early', due_on: '2026-02-28' },
    { ...wanted, title: 'Oil late', due_on: '2026-04-01' },
    { ...wanted, title: 'Oil after midnight in Warsaw', started_at: '2026-03-01T23:30:00Z' },
  );
  const app = await openModule({ page: '/work-orders' });
  const filters = app.getByRole('region', { name: 'Filters' });
  await app.getByRole('searchbox').fill('oil');
  await expect(names(app)).toHaveCount(8);
  for (let presses = 0; presses < 2; presses++) await app.getByRole('button', { name: 'Due on' }).click();
  await app.getByRole('button', { name: 'Filters' }).click();
  await filters.getByLabel('Status').selectOption('Open');
  await filters.getByLabel('Urgent').selectOption('Yes');
  await filters.getByLabel('Due on, from').pressSequentially('03012026');
  await filters.getByLabel('Due on, to').fill('2026-03-31');
  await filters.getByLabel('Started at, to').fill('2026-03-01');
  await filters.getByRole('combobox', { name: 'Asset' }).fill('pump');
  await filters.getByRole('option', { name: 'PUMP-1' }).click();
  await expect(names(app)).toHaveText(['B', 'Oil A']);
  const query = await queryOf(page);
  expect(query.slice(1).split('&').sort()).toEqual([
    `asset_id=${orders.asset.id}`,
    'due_on=2026-03-01..2026-03-31',
    'q=oil',
    'sort=-due_on',
    'started_at=..2026-03-01',
    'status=open',
    'urgent=yes',
  ]);

  await app.getByRole('link', { name: 'Oil A' }).click();
  await app.getByRole('main').getByRole('link', { name: 'Work orders', exact: true }).click();
  await expect(names(app)).toHaveText(['B', 'Oil A']);
  await openModule({ page: `/work-orders${query}` });
  await expect(names(app)).toHaveText(['B', 'Oil A']);
  await expect(app.getByRole('searchbox')).toHaveValue('oil');
  await expect(filters.getByRole('combobox', { name: 'Asset' })).toHaveValue('PUMP-1');
  await expectAccessible(moduleWindow(page));

  await app.getByRole('navigation').getByRole('link', { name: 'Work orders' }).click();
  await expect(names(app)).toHaveCount(9);
  await expect(app.getByRole('searchbox')).toHaveValue('');
  await openModule({ page: '/work-orders?sort=nope&status=%22)&asset_id=1&due_on=2026-02-30&page=99' });
  await expect(names(app)).toHaveCount(9);
});

test('paging by a reference’s name reaches every row once, with one request a page', async ({
  openModule,
  orders,
  organization,
  page,
}) => {
  const assets = await organization.insert(
    ASSETS,
    [...'CAB'].map((code) => ({ code })),
  );
  const created_at = '2026-01-01T00:00:00Z';
  await orders.add(
    ...Array.from({ length: 120 }, (_, index) => ({
      title: `Order ${index}`,
      asset_id: assets[index % 3].id,
      created_at,
    })),
  );
  const reads = readsOf(page);
  const app = await openModule({ page: '/work-orders?sort=-asset_id' });
  const [titles, codes] = [[], []];
  for (const range of ['1–50', '51–100', '101–120']) {
    if (titles.length) await app.getByRole('button', { name: 'Next page' }).click();
    await expect(app.getByText(`${range} of 120`)).toBeVisible();
    titles.push(...(await names(app).allTextContents()));
    codes.push(...(await app.locator('td[data-label=Asset]').allTextContents()));
  }
  expect(new Set(titles).size).toBe(120);
  expect(codes.join('')).toBe('C'.repeat(40) + 'B'.repeat(40) + 'A'.repeat(40));
  const isForCount = ({ searchParams }) => searchParams.get('select') === 'id';
  expect(reads.filter((url) => !isForCount(url))).toHaveLength(3);
  expect(reads.filter(isForCount), 'it is counted once').toHaveLength(2);
  expect(await queryOf(page)).toBe('?sort=-asset_id&page=3');
});

test('a reference is picked among 50,000, by keyboard', async ({
  openModule,
  orders,
  organization,
  page,
}) => {
  await organization.insert(
    ASSETS,
    Array.from({ length: 49_998 }, (_, index) => ({ code: `Air fan ${index}` })),
  );
  const [fan] = await organization.insert(ASSETS, [{ code: 'Fan' }]);
  const app = await openModule({ page: '/work-orders' });
  const { dialog, field } = formIn(app);
  await expect(app.getByText('Nothing here yet')).toBeVisible();
  await app.getByRole('button', { name: 'Add' }).press('Enter');
  await expect(field('Title')).toBeFocused();
  await page.keyboard.type('Balance');
  await page.keyboard.press('Tab');
  await page.keyboard.type('"fan 4321"');
  const options = dialog.getByRole('listbox').getByRole('option');
  await expect(options).toHaveCount(11);
  await expectAccessible(moduleWindow(page));
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(field('Asset')).toHaveValue('Air fan 43210');

  // A busy page gets waiting keys one after another, with only microtasks in between.
  await field('Asset').fill('"fan 4322"');
  await expect(options.first()).toHaveText('Air fan 4322');
  await field('Asset').evaluate(async (input) => {
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) {
      input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    }
  });
  await expect(field('Asset')).toHaveValue('Air fan 43221');

  await field('Asset').fill('fan');
  await expect(dialog.getByText('Type to narrow the list')).toBeVisible();
  await expect(options.first()).toHaveText('Fan');
  await page.keyboard.press('Enter');
  await expect(field('Asset')).toHaveValue('Fan');
  await page.keyboard.press('Enter');
  await expect.poll(orders.stored).toMatchObject([{ title: 'Balance', asset_id: fan.id }]);
});

test('rows are deleted together, and a refusal says what still refers to them', async ({
  openModule,
  orders,
  organization,
  allowErrors,
}) => {
  allowErrors(/409/);
  await organization.insert(
    ASSETS,
    ['FAN-7', 'SAW-2', 'KEPT'].map((code) => ({ code })),
  );
  await orders.add({ title: 'Oil change' });
  const app = await openModule({ page: '/assets?sort=code' });
  const { dialog, press } = formIn(app);
  await app.getByLabel('Select all').check();
  await app.getByLabel('Select KEPT').uncheck();
  await app.getByRole('button', { name: 'Delete selected' }).click();
  await press('Delete');
  await expect(dialog.getByRole('alert')).toContainText('PUMP-1: still used in Work orders (1)Oil change');
  expect(await organization.rows(ASSETS)).toHaveLength(4);

  await press('Cancel');
  await app.getByLabel('Select PUMP-1').uncheck();
  await app.getByRole('button', { name: 'Delete selected' }).click();
  await press('Delete');
  await expect(names(app)).toHaveText(['KEPT', 'PUMP-1']);
  await expect(app.getByRole('button', { name: 'Delete selected' })).toHaveCount(0);
});

test('a row’s page shows its fields and the rows that refer to it', async ({
  openModule,
  orders,
  otherOrganization,
}) => {
  const [first] = await orders.add({ title: 'Oil change', notes: '<b>Two</b>\nlines', status: 'done' });
  await orders.add({ title: 'Check the oil', follows_id: first.id });
  const app = await openModule({ page: `/assets/${orders.asset.id}`, user: 'both' });
  const { field, press } = formIn(app);
  await expect(app.getByRole('heading', { name: 'PUMP-1' })).toBeVisible();
  await expect(app.locator('td[data-label=Follows]')).toHaveText(['Oil change', '–']);

  await app.getByRole('region', { name: 'Work orders' }).getByRole('button', { name: 'Add' }).click();
  await expect(field('Asset')).toHaveValue('PUMP-1');
  await field('Title').fill('Paint');
  await press('Save');
  await expect(names(app)).toHaveText(['Paint', 'Check the oil', 'Oil change']);

  await names(app).getByRole('link', { name: 'Oil change' }).click();
  await expect(app.getByRole('heading', { level: 1 }).locator('..')).toHaveText('Oil changeDone');
  await expect(app.getByRole('definition')).toContainText(['PUMP-1', '<b>Two</b> lines']);
  await expect(names(app)).toHaveText(['Check the oil']);

  const [theirs] = await otherOrganization.insert(ASSETS, [{ code: 'Theirs' }]);
  for (const id of [theirs.id, 'nonsense']) {
    await openModule({ page: `/assets/${id}`, user: 'both' });
    await expect(app.getByText('Not found')).toBeVisible();
  }
});

test('a list follows a colleague’s change, to the names of its references too', async ({
  openModule,
  orders,
  context,
  platform,
}) => {
  await orders.add({ title: 'Oil change' });
  const watcher = await openModule({ page: '/work-orders' });
  const editor = await openModule({ page: '/assets', tab: await context.newPage() });
  await expect
    .poll(gatewayOf(platform).sockets)
    .toMatchObject([{ channels: ['modules'] }, { channels: ['modules'] }]);
  await editor.getByRole('button', { name: 'Edit PUMP-1' }).click();
  await formIn(editor).field('Code').fill('PUMP-9');
  await formIn(editor).press('Save');
  await expect(watcher.getByRole('link', { name: 'PUMP-9' })).toBeVisible();
});

test('no raw error reaches a user', async ({ openModule, page, allowErrors }) => {
  allowErrors(/ERR_FAILED|500/);
  const rows = `**/api/db/${ORDERS}?*`;
  await page.route(rows, (route) => route.abort(), { times: 1 });
  const app = await openModule({ page: '/work-orders' });
  await expect(app.getByRole('main').getByRole('alert')).toContainText(
    'The server did not answer. Check your connection',
  );
  await page.route(
    rows,
    (route) => route.fulfill({ status: 500, json: { code: '42P17', message: 'infinite recursion' } }),
    { times: 1 },
  );
  await app.getByRole('button', { name: 'Try again' }).click();
  await expect(app.getByRole('main').getByRole('alert')).toHaveText(
    /on our side\. If it happens again, contact support\.Try again$/,
  );
  await app.getByRole('button', { name: 'Try again' }).click();
  await expect(app.getByText('Nothing here yet')).toBeVisible();
});

test('every screen fits 360 px, in the light theme and in Polish', async ({ openModule, orders, page }) => {
  await orders.add({
    title: 'W'.repeat(300),
    status: 'open',
    due_on: '2026-03-31',
    started_at: '2026-03-31T10:00:00Z',
    cost: 12345.5,
  });
  const app = await openModule({ page: '/work-orders?status=open' });
  await page.getByRole('button', { name: '360 px' }).click();
  await chooseAppearance(app, 'Switch to the light theme');
  await chooseAppearance(app, 'Polski');
  async function expectToFit(landmark) {
    await expect(landmark).toBeVisible();
    const stickingOut = () =>
      moduleWindow(page).evaluate(() =>
        [...document.querySelectorAll('main *')]
          // The headers that sort are in a line that scrolls.
          .filter((element) => !element.closest('thead th[data-layout]'))
          .filter((element) => element.getBoundingClientRect().right > 360)
          .map(({ outerHTML }) => outerHTML.slice(0, 80)),
      );
    await expect.poll(stickingOut).toEqual([]);
    await expectAccessible(moduleWindow(page));
  }
  await expect(app.getByRole('region', { name: 'Filtry' })).toBeVisible();
  await expectToFit(app.getByText(/12\s345,5/));
  await names(app).getByRole('link').click();
  await expectToFit(app.getByRole('definition').getByText('31 mar 2026, 12:00'));
  await app.getByRole('button', { name: 'Edytuj', exact: true }).click();
  await expectToFit(app.getByRole('dialog'));
});

test('forms, pickers and the row’s page are not in the list’s first load', async ({
  openModule,
  orders,
  page,
  platform,
}) => {
  const marks = ['Keep mine', 'Type to narrow the list', 'Open as a list', 'Nothing was deleted'];
  const marksIn = (texts) => marks.filter((mark) => texts.some((text) => text.includes(mark)));
  const built = readdirSync(`${platform.directory}/.next/static`, { recursive: true }).filter((path) =>
    path.endsWith('.js'),
  );
  expect(marksIn(built.map((path) => builtText(platform, `/_next/static/${path}`)))).toEqual(marks);

  const loaded = watchBuiltFiles(page, platform);
  await orders.add({ title: 'Oil change' });
  await expect(names(await openModule({ page: '/work-orders' }))).toHaveText(['Oil change']);
  await expect.poll(gatewayOf(platform).sockets).toHaveLength(1);
  expect(marksIn(loaded())).toEqual([]);
});
