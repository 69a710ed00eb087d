import { chooseAppearance } from '@/e2e/support/appearance';
import { expectAccessible, moduleWindow } from '@/e2e/support/components';
import { ASSETS, componentTest as test, expect, formIn, names, ORDERS } from '../modules/generated';

async function edit(openModule, title = 'Oil change') {
  const app = await openModule({ page: '/work-orders' });
  await app.getByRole('button', { name: `Edit ${title}` }).click();
  return { app, ...formIn(app) };
}

function patchesOf(page) {
  const sent = [];
  page.on('request', (request) => {
    if (request.method() === 'PATCH') sent.push(request.postDataJSON());
  });
  return sent;
}

test('12,50 is 12.5 in English, and 1,250 is shown back as the language reads it', async ({
  openModule,
  orders,
}) => {
  await orders.add({ title: 'Oil change' });
  const { app, dialog, field, press } = await edit(openModule);
  await field('Cost').pressSequentially('12,50');
  await press('Save');
  await expect(app.getByRole('cell', { name: '12.5', exact: true })).toBeVisible();

  await app.getByRole('button', { name: 'Edit Oil change' }).click();
  await field('Cost').fill('1,250');
  await expect(field('Cost')).toHaveAccessibleDescription(/^Will be saved as 1250:/);
  await press('Save');
  await expect(dialog).toHaveCount(0);
  expect(await orders.stored()).toMatchObject([{ cost: 1250 }]);

  await chooseAppearance(app, 'Polski');
  await app.getByRole('button', { name: 'Edytuj: Oil change' }).click();
  await field('Cost').fill('1,250');
  await expect(field('Cost')).toHaveAccessibleDescription(/^Zostanie zapisane jako 1,25:/);
  await press('Zapisz');
  await expect.poll(orders.stored).toMatchObject([{ cost: 1.25 }]);
});

test('a colleague’s change to another field is kept, because only changed fields are sent', async ({
  openModule,
  orders,
  page,
  colleague,
}) => {
  const [order] = await orders.add({ title: 'Oil change', priority: 1, cost: 5 });
  const sent = patchesOf(page);
  const { app, field, press } = await edit(openModule);
  await field('Title').fill('Oil and filter');
  // Touched, but with the same meaning as before.
  await field('Cost').fill('5,00');
  await colleague.change(ORDERS, order, { priority: 9, cost: 7 });
  await press('Save');
  await expect(names(app)).toHaveText(['Oil and filter']);
  expect(await orders.stored()).toMatchObject([{ priority: 9, cost: 7 }]);
  expect(new Set(sent.flatMap(Object.keys))).toEqual(new Set(['title']));
});

test('when a colleague has changed the same fields, nothing is written until the user has chosen', async ({
  openModule,
  orders,
  organization,
  page,
  colleague,
}) => {
  const [order] = await orders.add({ title: 'Oil change', priority: 1 });
  const [fan] = await organization.insert(ASSETS, [{ code: 'FAN-7' }, { code: 'SAW-2' }]);
  const { dialog, field, press } = await edit(openModule);
  await field('Title').fill('Mine');
  await field('Asset').fill('saw');
  await dialog.getByRole('option', { name: 'SAW-2' }).click();
  await field('Notes').fill('No clash here');
  await colleague.change(ORDERS, order, { title: 'Theirs too', asset_id: fan.id, priority: 2 });
  const theirs = await orders.stored();

  await press('Save');
  const conflicts = dialog.getByRole('alert');
  await expect(conflicts).toHaveText([/Theirs too.*Mine/, /FAN-7.*SAW-2/]);
  await expectAccessible(moduleWindow(page));
  await conflicts.first().getByRole('button', { name: 'Keep mine' }).click();
  await press('Save');
  await expect(conflicts).toBeFocused();
  expect(await orders.stored()).toEqual(theirs);

  await press('Use theirs');
  await expect(field('Asset')).toHaveValue('FAN-7');
  await press('Save');
  await expect(dialog).toHaveCount(0);
  expect(await orders.stored()).toMatchObject([
    { title: 'Mine', asset_id: fan.id, priority: 2, notes: 'No clash here' },
  ]);
});

test('a change that lands while the write is on its way is not overwritten either', async ({
  openModule,
  orders,
  network,
  colleague,
}) => {
  const [order] = await orders.add({ title: 'Oil change' });
  const { dialog, field, press } = await edit(openModule);
  await field('Title').fill('Mine');
  // The first makes the form read the row again and write once more. The second comes between those two.
  for (const change of [{ priority: 2 }, { title: 'At the last moment' }])
    await network.during('PATCH', ORDERS, () => colleague.change(ORDERS, order, change));
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText('At the last moment');
  expect(await orders.stored()).toMatchObject([{ title: 'At the last moment' }]);
});

test('an untouched value is never rewritten, and a time that does not exist is explained', async ({
  openModule,
  orders,
}) => {
  const [order] = await orders.add({
    title: 'Oil change',
    started_at: '2026-10-25T01:30:00.250123Z',
    notes: ' a\r\nb ',
  });
  const { app, dialog, field, press } = await edit(openModule);
  await expect(field('Started at')).toHaveValue('2026-10-25T02:30');
  await field('Title').fill('Renamed');
  await press('Save');
  await expect(dialog).toHaveCount(0);
  expect(await orders.stored()).toMatchObject([
    { title: 'Renamed', started_at: order.started_at, notes: order.notes },
  ]);

  await app.getByRole('button', { name: 'Edit Renamed' }).click();
  await field('Started at').fill('2026-03-29T02:30');
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText('Started at is a time that does not exist');
  await field('Started at').fill('2026-10-25T02:45');
  await expect(field('Started at')).toHaveAccessibleDescription(/occurs twice.*Standard Time/);
  await press('Save');
  await expect.poll(orders.stored).toMatchObject([{ started_at: '2026-10-25T01:45:00+00:00' }]);
});

test('Save after a lost answer gives one row, with what was typed last', async ({
  openModule,
  orders,
  allowErrors,
  network,
}) => {
  allowErrors(/ERR_FAILED/, /409/);
  const app = await openModule({ page: '/work-orders' });
  const { dialog, field, press } = formIn(app);
  await app.getByRole('button', { name: 'Add' }).click();
  await field('Asset').fill('pump');
  await dialog.getByRole('option', { name: 'PUMP-1' }).click();
  await field('Title').fill('First try');
  await field('Priority').fill('3');
  await network.drop('POST', ORDERS);
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText('The server did not answer');
  expect(await orders.stored()).toHaveLength(1);

  await field('Title').fill('Second try');
  await field('Priority').fill('');
  await press('Save');
  await expect(names(app)).toHaveText(['Second try']);
  expect(await orders.stored()).toMatchObject([{ title: 'Second try', priority: null }]);

  // An edit whose answer is lost, and that the user then takes back.
  await app.getByRole('button', { name: 'Edit Second try' }).click();
  await field('Title').fill('A mistake');
  await network.drop('PATCH', ORDERS);
  await press('Save');
  await expect(dialog.getByRole('alert')).toBeVisible();
  await field('Title').fill('Second try');
  await press('Save');
  await expect(dialog).toHaveCount(0);
  expect(await orders.stored()).toMatchObject([{ title: 'Second try' }]);
});

test('on a slow network, Enter pressed again during Save sends nothing more', async ({
  openModule,
  orders,
  network,
  page,
}) => {
  await orders.add({ title: 'Oil change' });
  const sent = patchesOf(page);
  const { app, field } = await edit(openModule);
  await field('Title').fill('Oil and filter');
  await network.delay(300);
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Enter');
  await expect(names(app)).toHaveText(['Oil and filter']);
  expect(sent).toEqual([{ title: 'Oil and filter' }]);
});

test('a row that a colleague has deleted: the user is told, keeps the text, and can save it as new', async ({
  openModule,
  orders,
  colleague,
}) => {
  const [order] = await orders.add({ title: 'Oil change', priority: 4 });
  const app = await openModule({ page: `/work-orders/${order.id}` });
  const { dialog, field, press } = formIn(app);
  await app.getByRole('button', { name: 'Edit', exact: true }).click();
  await field('Notes').fill('An hour of typing');
  await colleague.remove(ORDERS, order);
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText('Somebody has deleted this');
  await expect(app.getByText('Not found')).toBeVisible();
  await expect(field('Notes')).toHaveValue('An hour of typing');
  expect(await orders.stored()).toEqual([]);

  await press('Save as new');
  await expect
    .poll(orders.stored)
    .toMatchObject([{ title: 'Oil change', priority: 4, notes: 'An hour of typing' }]);
});

test('a refused save names each field, and nothing half typed passes for empty', async ({
  openModule,
  orders,
}) => {
  const before = await orders.add({ title: 'Oil change' });
  const { dialog, field, press } = await edit(openModule);
  await field('Title').fill('x'.repeat(501));
  await field('Due on').pressSequentially('03');
  await field('Priority').fill('3000000000');
  await field('Cost').fill('12.5.1');
  await field('Follows').fill('no such order');
  await field('Asset').fill('');
  await field('Title').press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText([
    'Title is too long: 501 characters, and at most 500 fit.',
    'Asset is required.',
    'Due on is not a whole date with a four-digit year.',
    'Priority is out of range: the highest allowed is 2,147,483,647.',
    'Cost is not a number.',
    'Follows has to be picked from the list.',
  ]);
  await press('Save');
  await expect(field('Title')).toBeFocused();
  expect(await orders.stored()).toEqual(before);
});

test.describe('in Polish', () => {
  test.use({ locale: 'pl-PL' });

  test('a value that is taken in this organization is named; one that is taken in another is free', async ({
    openModule,
    orders,
    otherOrganization,
    allowErrors,
  }) => {
    allowErrors(/409/);
    await otherOrganization.insert(ASSETS, [{ code: 'FAN-7' }]);
    const app = await openModule({ page: '/assets', user: 'both' });
    const { dialog, field, press } = formIn(app);
    await app.getByRole('button', { name: 'Dodaj' }).click();
    await field('Code').fill(orders.asset.code);
    await press('Zapisz');
    await expect(dialog.getByRole('alert')).toHaveText('Code: ta wartość jest już zajęta.');
    await field('Code').fill('FAN-7');
    await press('Zapisz');
    await expect(names(app)).toHaveText(['FAN-7', 'PUMP-1']);
  });
});
