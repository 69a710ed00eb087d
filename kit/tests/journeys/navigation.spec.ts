import { expectAccessible, moduleWindow } from '@/e2e/support/fixtures';
import { ASSETS, journeyTest as test, expect, formIn, names, numbered, ORDERS } from '../modules/generated';

const addressOf = (page) => new URL(moduleWindow(page).url()).searchParams;

const button = (app, name) => app.getByRole('button', { name, exact: true });

const queryOf = (page) =>
  moduleWindow(page).evaluate(() => decodeURIComponent(location.search).replace(/org_id=[^&]*&?/, ''));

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

test('a row that is added after a search is shown', async ({ openModule, orders, page }) => {
  void orders;
  const app = await openModule({ page: '/assets' });
  const { field, press } = formIn(app);
  await app.getByRole('searchbox').fill('compresor');
  await expect(app.getByText('Nothing matches')).toBeVisible();
  await app.getByRole('button', { name: /^Add/ }).click();
  await field('Code').fill('Compressor');
  await press('Save');
  await expect.poll(() => moduleWindow(page).evaluate(() => navigation.canGoBack)).toBe(false);
  await expect(names(app)).toHaveText(['Compressor', 'PUMP-1']);
  await expect(app.getByRole('searchbox')).toHaveValue('');
  expect(addressOf(page).has('q')).toBe(false);
});

for (const [layout, width] of [
  ['cards', 390],
  ['a wide table', 1000],
] as const) {
  test(`in ${layout}, a new page starts at its top, and a row’s page leads back to the row`, async ({
    openModule,
    orders,
    page,
  }) => {
    await orders.add(...numbered(100));
    await page.setViewportSize({ width, height: 720 });
    const app = await openModule({ page: '/work-orders' });
    const link = (name: string) => app.getByRole('main').getByRole('link', { name, exact: true });
    await expect(button(app, 'Export')).toBeVisible();
    await link('Order 49').scrollIntoViewIfNeeded();
    await button(app, 'Next page').click();
    await expect(link('Order 50')).toBeInViewport();

    for (const goBack of [() => link('Work orders').click(), () => page.evaluate(() => history.back())]) {
      await link('Order 80').scrollIntoViewIfNeeded();
      const place = await link('Order 80').boundingBox();
      await link('Order 80').click();
      await expect(app.getByRole('heading', { name: 'Order 80' })).toBeVisible();
      await goBack();
      await expect(link('Order 80')).toBeFocused();
      await expect.poll(() => link('Order 80').boundingBox()).toEqual(place);
    }
    await button(app, 'Title').click();
    await expect(link('Order 0')).toBeInViewport();
  });
}

for (const isLost of [false, true]) {
  test(`a page is left during Save, whose answer ${isLost ? 'is lost' : 'comes later'}`, async ({
    openModule,
    orders,
    page,
    allowErrors,
    network,
  }) => {
    if (isLost) allowErrors(/ERR_FAILED/, /409/);
    const app = await openModule({ page: '/assets?q=pump' });
    const { dialog, field, press } = formIn(app);
    async function openForm() {
      await moduleWindow(page).evaluate(
        (id) => next.router.push(`/work-orders?asset_id=${id}`),
        orders.asset.id,
      );
      await expect(app.getByRole('heading', { name: 'Work orders' })).toBeVisible();
      await app.getByRole('button', { name: /^Add/ }).click();
    }
    await expect(button(app, 'Export')).toBeVisible();
    await openForm();
    await field('Title').fill('First');
    await field('Asset').fill('pump');
    await dialog.getByRole('option', { name: 'PUMP-1' }).click();
    const save = await network.hold('POST', ORDERS);
    await press('Save');
    await expect.poll(orders.stored).toHaveLength(1);
    await page.evaluate(() => history.back());
    await expect(app.getByRole('heading', { name: 'Assets' })).toBeVisible();
    if (isLost) save.drop();
    else save.release();
    await expect(app.getByText(isLost ? 'may not have been saved' : 'Saved')).toBeVisible();
    await expect(app.getByRole('searchbox')).toHaveValue('pump');

    await openForm();
    await expect(field('Title')).toHaveValue(isLost ? 'First' : '');
    await field('Title').fill('Second');
    await press('Save');
    await expect(names(app)).toHaveText(isLost ? ['Second'] : ['Second', 'First']);
  });
}

test('closing with unsaved text asks first, and Back does not lose it', async ({
  openModule,
  orders,
  page,
}) => {
  await orders.add({ title: 'Oil change' });
  const app = await openModule({ page: '/assets' });
  const { dialog, field, press } = formIn(app);
  const question = dialog.getByText('Discard your unsaved changes?');
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
  // As a plain link would. After a tab, Back would ask instead.
  await moduleWindow(page).evaluate(() => next.router.push('/work-orders'));
  await app.getByRole('button', { name: 'Edit Oil change' }).click();
  await field('Asset').press('Escape');
  await expect(dialog).toHaveCount(0);

  await app.getByRole('button', { name: 'Edit Oil change' }).click();
  await field('Notes').fill('Unsaved');
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Escape');
  await expect(question).toBeVisible();
  await press('Keep editing');
  await expect(field('Notes')).toBeFocused();

  await moduleWindow(page).evaluate(() => history.back());
  await expect(app.getByRole('heading', { name: 'Assets' })).toBeVisible();
  await app.getByRole('link', { name: 'Work orders' }).click();
  await app.getByRole('button', { name: 'Edit Oil change' }).click();
  await expect(field('Notes')).toHaveValue('Unsaved');

  await press('Cancel');
  await press('Discard');
  await app.getByRole('button', { name: 'Edit Oil change' }).click();
  await expect(field('Notes')).toHaveValue('');
  expect(await orders.stored()).toMatchObject([{ notes: null }]);
});
