import { expectAccessible, moduleWindow } from '@/e2e/support/components';
import { downloaded, importFile, pickFile } from '@/e2e/support/transfer';
import { ASSETS, componentTest as test, expect, names } from '../modules/generated';

const press = (dialog, name) => dialog.getByRole('button', { name, exact: true }).click();

test('a column is matched by hand, the file goes in, and its rejected rows are mended', async ({
  openModule,
  orders,
  page,
}) => {
  const app = await openModule({ page: '/work-orders' });
  const dialog = await pickFile(
    app,
    'Title;Machine;Status;Cost;Foreman\nOil change;pump-1;Done;12,50;Kim\nNew seal;PUMP-9;open;3,10;\nNew belt;PUMP-1;open;a lot;',
  );
  await expect(dialog.getByText('Choose the column for: Asset')).toBeVisible();
  await press(dialog, 'Import');
  await dialog.getByLabel('Field for Machine').selectOption({ label: 'Asset' });
  await expect(dialog.getByRole('status')).toHaveText('To add: 1 Rejected: 2');
  await expect(dialog.getByText('Left out, though they hold data: Foreman')).toBeVisible();
  await expect(dialog.getByRole('row', { name: /Oil change.*Done.*12\.5/ })).toBeVisible();
  await expect(dialog.getByRole('row', { name: /3 Asset PUMP-9 Nothing has this name/ })).toBeVisible();
  await expectAccessible(moduleWindow(page));
  expect(await orders.stored()).toEqual([]);

  await press(dialog, 'Import');
  await expect(app.getByText('Imported: 1. Rejected: 2.')).toBeVisible();
  const rejected = String(await downloaded(page, app.getByRole('button', { name: 'Download the rejected' })));
  expect(rejected).toMatch(/PUMP-9.*Nothing has this name[^]*a lot.*Not a number/);

  await importFile(app, rejected.replace('PUMP-9', 'PUMP-1').replace('a lot', '40'));
  await expect(app.getByText('Imported: 2. Rejected: 0.')).toBeVisible();
  await expect(names(app)).toHaveText(['New belt', 'New seal', 'Oil change']);
  expect(await orders.stored()).toMatchObject([
    { title: 'Oil change', status: 'done', cost: 12.5, asset_id: orders.asset.id },
    { title: 'New seal', status: 'open', cost: 3.1, asset_id: orders.asset.id },
    { title: 'New belt', status: 'open', cost: 40, asset_id: orders.asset.id },
  ]);
});

test('a duplicate is reported unless the user chooses to update', async ({
  openModule,
  orders,
  organization,
}) => {
  const app = await openModule({ page: '/assets' });
  const dialog = await pickFile(app, 'Code\nPUMP-1\nFAN-1');
  await expect(dialog.getByRole('status')).toHaveText('To add: 1 Rejected: 1');
  await dialog.getByLabel('If a row exists already').selectOption({ label: 'Update it, by Code' });
  await expect(dialog.getByRole('status')).toHaveText('To add: 1 To update: 1 Rejected: 0');
  await press(dialog, 'Import');
  await expect(app.getByText('Imported: 2. Rejected: 0.')).toBeVisible();
  expect(await organization.rows(ASSETS, 'code')).toMatchObject([{ code: 'FAN-1' }, { id: orders.asset.id }]);
});

test('a workbook has the rows that the list shows, and is added again only if the user chooses that', async ({
  openModule,
  orders,
  page,
}) => {
  const row = { title: '=1+1', status: 'done', started_at: '2026-07-01T22:30:00+00:00', urgent: true };
  await orders.add(row, { ...row, title: 'Other' }, { ...row, status: 'open' });
  const app = await openModule({ page: '/work-orders?q=1%2B1&status=done' });
  await expect(names(app)).toHaveText(['=1+1']);
  await app.getByRole('button', { name: 'Export' }).click();
  const dialog = await pickFile(
    app,
    await downloaded(page, app.getByRole('button', { name: 'Excel' })),
    'orders.xlsx',
  );
  await expect(dialog.getByRole('status')).toHaveText('To add: 0 To update: 1 Rejected: 0');
  await dialog.getByLabel('If a row exists already').selectOption({ label: 'Add it again' });
  await expect(dialog.getByRole('status')).toHaveText('To add: 1 Rejected: 0');
  await press(dialog, 'Import');
  await expect(app.getByText('Imported: 1. Rejected: 0.')).toBeVisible();
  expect((await orders.stored()).at(-1)).toMatchObject(row);
  await expect(names(app)).toHaveText(['=1+1', '=1+1']);
});

test('an edited export updates its rows, and so does a rejected row once it is mended', async ({
  openModule,
  orders,
  page,
}) => {
  await orders.add({ title: 'Oil change', cost: 10 }, { title: 'New seal', cost: 20 });
  const app = await openModule({ page: '/work-orders' });
  await app.getByRole('button', { name: 'Export' }).click();
  const exported = String(await downloaded(page, app.getByRole('button', { name: 'CSV' })));
  const dialog = await pickFile(
    app,
    exported.replace('Oil change', 'Oil and filter').replace(',20,', ',a lot,'),
  );
  await expect(dialog.getByText('They will be updated.')).toBeVisible();
  await expect(dialog.getByRole('row', { name: /Update Oil and filter/ })).toBeVisible();
  await press(dialog, 'Import');
  await expect(app.getByText('Imported: 1. Rejected: 1.')).toBeVisible();

  const rejected = String(await downloaded(page, app.getByRole('button', { name: 'Download the rejected' })));
  await importFile(app, rejected.replace('a lot', '40'));
  await expect(app.getByText('Imported: 1. Rejected: 0.')).toBeVisible();
  expect(await orders.stored()).toMatchObject([
    { title: 'Oil and filter', cost: 10 },
    { title: 'New seal', cost: 40 },
  ]);
});

test('any row can be left out: by its tick on any page, or by its line', async ({
  openModule,
  organization,
  page,
}) => {
  const app = await openModule({ page: '/assets' });
  const dialog = await pickFile(
    app,
    ['Code', ...Array.from({ length: 60 }, (_, index) => `C${index + 2}`)].join('\n'),
  );
  const lines = dialog.getByLabel('Lines to leave out');
  await dialog.getByRole('button', { name: 'Last page' }).click();
  await dialog.getByLabel('Import line 61').uncheck();
  await expect(dialog.getByRole('status')).toHaveText('To add: 59 Left out: 1 Rejected: 0');
  await expect(lines).toHaveValue('61');
  await expectAccessible(moduleWindow(page));

  await lines.fill('3 to 59');
  await press(dialog, 'Import');
  await expect(dialog.getByRole('alert')).toHaveText('Give numbers of lines, such as 3, 7-9.');
  await lines.fill('3-59, 61');
  await lines.press('Enter');
  await expect(dialog.getByRole('status')).toHaveText('To add: 2 Left out: 58 Rejected: 0');
  await press(dialog, 'Import');
  await expect(app.getByText('Imported: 2. Rejected: 0.')).toBeVisible();
  expect(await organization.rows(ASSETS, 'code')).toMatchObject([{ code: 'C2' }, { code: 'C60' }]);
});

test('an old workbook is refused by name, with what to do', async ({ openModule, allowErrors }) => {
  allowErrors(/400.*import/);
  const app = await openModule({ page: '/assets' });
  const compoundFile = Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(512)]);
  const dialog = await pickFile(app, compoundFile, 'assets.xls');
  await expect(dialog.getByRole('alert')).toContainText('an old Excel workbook (xls). Save it as');
});

test('an export that breaks off is not saved', async ({ openModule, orders, page, allowErrors }) => {
  allowErrors(/ERR_.*export/);
  await orders.add({ title: 'Oil change' });
  const saved = [];
  page.on('download', (download) => saved.push(download));
  await page.route('**/export?*', (route) => route.abort('connectionreset'), { times: 1 });
  const app = await openModule({ page: '/work-orders' });
  await app.getByRole('button', { name: 'Export' }).click();
  await app.getByRole('button', { name: 'CSV' }).click();
  expect(String(await downloaded(page, app.getByRole('button', { name: 'Try again' })))).toContain(
    'Oil change',
  );
  expect(saved).toHaveLength(1);
});
