import { chooseAppearance } from '@/e2e/support/appearance';
import { expectAccessible, moduleWindow } from '@/e2e/support/components';
import { gatewayOf } from '@/e2e/support/gateway';
import { ASSETS, componentTest as test, expect, formIn, names, ORDERS } from '../modules/generated';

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

test('no raw error reaches a user', async ({ openModule, page, allowErrors, network }) => {
  allowErrors(/ERR_FAILED|500/);
  await network.cut('GET', ORDERS);
  const app = await openModule({ page: '/work-orders' });
  await expect(app.getByRole('main').getByRole('alert')).toContainText(
    'The server did not answer. Check your connection',
  );
  await page.route(
    `**/api/db/${ORDERS}?*`,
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
  await page.setViewportSize({ width: 360, height: 720 });
  const app = await openModule({ page: '/work-orders?status=open' });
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
