import { downloaded, importFile, pickFile } from '@/e2e/support/transfer';
import { componentTest as test, expect, formIn, names } from '../modules/generated';

const [PRICES, REMARKS] = ['mymodule_prices', 'mymodule_remarks'];
const WRITING = /^(Add|Edit|Delete|Import|Select)/;

const controls = (app) =>
  app.getByRole('button', { name: WRITING }).or(app.getByRole('checkbox', { name: WRITING }));

test('a viewer reads and exports, and is offered nothing else', async ({ openModule, orders, page }) => {
  await orders.add({ title: 'Leak' });
  const app = await openModule({ page: '/work-orders', user: 'viewer' });
  await app.getByRole('button', { name: 'Export' }).click();
  expect(String(await downloaded(page, app.getByRole('button', { name: /CSV/ })))).toContain('Leak');
  await expect(app.locator('[data-part=tick]')).toHaveCount(0);
  await expect(controls(app)).toHaveCount(0);

  await app.getByRole('link', { name: 'PUMP-1' }).click();
  await expect(app.getByRole('region', { name: 'Work orders' }).getByText('Leak')).toBeVisible();
  await expect(controls(app)).toHaveCount(0);
});

test('the rows do not wait for the role, and the buttons do', async ({ openModule, orders, context }) => {
  await orders.add({ title: 'Leak' });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route('**/api/session', (route) => released.then(() => route.continue()));
  const app = await openModule({ page: '/work-orders', user: 'member' });
  await expect(names(app)).toHaveText(['Leak']);
  await expect(controls(app)).toHaveCount(0);
  release();
  await expect(app.getByRole('button', { name: 'Edit Leak' })).toBeVisible();
});

test('only an admin is offered to write an admins’ table', async ({ openModule, organization }) => {
  await organization.insert(PRICES, [{ name: 'Oil' }]);
  let app = await openModule({ page: '/prices', user: 'member' });
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
  await expect(app.locator('[data-part=tick]')).toHaveCount(0);
  await expect(controls(app)).toHaveCount(0);

  app = await openModule({ page: '/prices' });
  await importFile(app, 'name\nGas');
  await expect(names(app)).toHaveText(['Gas', 'Oil']);
});

test('a member edits, selects and imports over only their own rows', async ({
  openModule,
  organization,
  sessions,
}) => {
  await organization.insert(REMARKS, [
    { title: 'Theirs', created_by: sessions.both.user.id },
    { title: 'Mine', created_by: sessions.member.user.id },
  ]);
  const app = await openModule({ page: '/remarks', user: 'member' });
  await expect(app.getByRole('button', { name: /^(Edit|Delete) / })).toHaveCount(2);
  await expect(app.getByRole('button', { name: 'Edit Mine' })).toBeVisible();
  await app.getByRole('checkbox', { name: 'Select all' }).check();
  await expect(app.getByText('1 selected')).toBeVisible();

  const dialog = await pickFile(app, 'title,mood\nMine,glad\nTheirs,sad\nNew,calm');
  await dialog.getByLabel('If a row exists already').selectOption('title');
  await expect(dialog.getByRole('status')).toContainText('To add: 1 To update: 1 Rejected: 1');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(app.getByRole('region', { name: 'Import' })).toContainText('Somebody else added this row');
  expect(await organization.rows(REMARKS, 'title')).toMatchObject([
    { title: 'Mine', mood: 'glad' },
    { title: 'New', created_by: sessions.member.user.id },
    { title: 'Theirs', mood: null },
  ]);
});

test('ticked rows all stay if the policies protect one of them by now', async ({
  platform,
  openModule,
  organization,
  sessions,
  allowErrors,
  request,
}) => {
  allowErrors(/403/);
  const rows = await organization.insert(REMARKS, [
    { title: 'Theirs', created_by: sessions.both.user.id },
    { title: 'Mine', created_by: sessions.member.user.id },
  ]);
  await organization.setRole(sessions.member, 'admin');
  const app = await openModule({ page: '/remarks', user: 'member' });
  const { dialog, press } = formIn(app);
  await app.getByRole('checkbox', { name: 'Select all' }).check();
  await app.getByRole('button', { name: 'Delete selected' }).click();
  await organization.setRole(sessions.member, 'member');
  await press('Delete');
  await expect(dialog.getByRole('alert')).toContainText('You are not allowed to do this.');
  expect(await organization.rows(REMARKS)).toHaveLength(2);

  const send = (table, data) =>
    request.post(`${platform.moduleUrl}/api/tables/${table}/delete`, {
      headers: organization.headers(),
      data,
    });
  const ids = rows.map(({ id }) => id);
  expect((await send('platform_notes', { ids })).status()).toBe(404);
  for (const bad of [{}, { ids: ids[0] }, { ids: [...ids, 'x'] }, { ids: Array(1001).fill(ids[0]) }])
    expect((await send(REMARKS, bad)).status()).toBe(400);
  // One that has gone already is no obstacle.
  expect(await (await send(REMARKS, { ids: [...ids, crypto.randomUUID()] })).json()).toEqual({ deleted: 2 });
});

for (const [button, action] of [
  ['Edit Leak', 'Save'],
  ['Delete Leak', 'Delete'],
]) {
  test(`${action} by a member who has just become a viewer is shown as refused`, async ({
    openModule,
    organization,
    orders,
    sessions,
    allowErrors,
  }) => {
    allowErrors(/403/);
    await orders.add({ title: 'Leak' });
    const app = await openModule({ page: '/work-orders', user: 'member' });
    const { dialog, field, press } = formIn(app);
    await app.getByRole('button', { name: button }).click();
    if (action === 'Save') await field('Title').fill('Flood');
    await organization.setRole(sessions.member, 'viewer');
    await press(action);
    await expect(dialog.getByRole('alert')).toContainText('You are not allowed to do this.');
    expect(await orders.stored()).toMatchObject([{ title: 'Leak' }]);
    // The refusal has made the module ask for the role again.
    await expect(app.locator('tbody [data-part=actions] button')).toHaveCount(0);
  });
}
