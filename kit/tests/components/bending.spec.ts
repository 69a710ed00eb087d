import { expectAccessible, moduleWindow } from '@/e2e/support/components';
import { pickFile } from '@/e2e/support/transfer';
import { componentTest as test, expect, formIn, names } from '../modules/generated';

// The definitions are the samples of docs/screens.md.
const [PURCHASES, LINES, PARTS] = ['purchase_orders', 'order_lines', 'parts'].map(
  (name) => `mymodule_${name}`,
);
const LOCK = 'This order has been approved.';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const statuses = async (organization) =>
  (await organization.rows(PURCHASES, 'title')).map(({ status }) => status);

test('an action runs from a row, the ticked rows and a row’s page, and then the row is locked', async ({
  openModule,
  organization,
  page,
  network,
}) => {
  await organization.insert(
    PURCHASES,
    ['A', 'B', 'C'].map((title, index) => ({ title, status: index ? 'submitted' : 'draft' })),
  );
  const app = await openModule({ page: '/purchase-orders' });
  const { dialog, press } = formIn(app);
  await app.getByLabel('Select A', { exact: true }).check();
  await app.getByLabel('Select B', { exact: true }).check();
  await button(app, 'Approve').click();
  await expect(app.getByText('“Approve” is not available for A. Nothing was changed.')).toBeVisible();

  const submit = await network.hold('POST', `${PURCHASES}/update`);
  await button(app, 'Submit: A').click();
  await expect(button(app, 'Submit: A')).toHaveText('Submit…');
  submit.release();
  await expect(button(app, 'Approve: A')).toBeVisible();

  await button(app, 'Approve').click();
  await expect(dialog).toContainText('An approved order cannot be changed.');
  await press('Approve');
  await expect(button(app, `A: ${LOCK}`)).toBeVisible();
  await expect(app.getByRole('button', { name: /^(Edit|Delete) [AB]$/ })).toHaveCount(0);
  expect(await statuses(organization)).toEqual(['approved', 'approved', 'submitted']);
  await expectAccessible(moduleWindow(page));

  for (const [opener, submit] of [
    ['Delete selected', 'Delete'],
    ['Set a field', 'Save'],
  ]) {
    await button(app, opener).click();
    await expect(dialog.getByRole('alert')).toContainText(LOCK);
    await expect(button(dialog, submit)).toBeDisabled();
    await press('Cancel');
  }

  await app.getByRole('link', { name: 'C', exact: true }).click();
  await expect(app.getByRole('heading', { level: 1 }).locator('..')).toHaveText('CSubmitted');
  await button(app, 'Approve').click();
  await press('Approve');
  await expect(app.getByText(LOCK)).toBeVisible();
  await expect(app.getByRole('button', { name: /^(Edit|Delete|Approve)$/ })).toHaveCount(0);
});

test('a member is not offered an admin’s action, and nothing is done to a row that has changed or been locked since', async ({
  openModule,
  organization,
  allowErrors,
  colleague,
}) => {
  allowErrors(/409.*update/);
  const [first, second] = await organization.insert(PURCHASES, [
    { title: 'A', status: 'draft' },
    { title: 'B', status: 'submitted' },
  ]);
  const approve = (order) => colleague.change(PURCHASES, order, { status: 'approved' });
  const app = await openModule({ page: '/purchase-orders', user: 'member' });
  const { dialog, field, press } = formIn(app);
  await expect(button(app, 'Submit: A')).toBeVisible();
  await expect(button(app, 'Approve: B')).toHaveCount(0);

  await approve(first);
  await button(app, 'Submit: A').click();
  await expect(app.getByText('Submit: Somebody has changed or deleted this in the meantime')).toBeVisible();
  await expect(button(app, `A: ${LOCK}`)).toBeVisible();

  await button(app, 'Edit B').click();
  await expect(dialog.getByRole('definition')).toHaveText('Submitted');
  await field('Title').fill('Late');
  await approve(second);
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText(LOCK);
  await press('Cancel');
  await press('Discard');

  const preview = await pickFile(app, `Title,Urgent,Status,ID\nLate,no,draft,${second.id}\nRush,yes,draft,`);
  await expect(preview.getByRole('row', { name: LOCK })).toBeVisible();
  await expect(preview.getByRole('row', { name: 'Reason is required.' })).toBeVisible();
  expect(await organization.rows(PURCHASES, 'title')).toMatchObject([{ status: 'approved' }, { title: 'B' }]);
});

test('one field is set on all the ticked rows, or on none', async ({ openModule, organization }) => {
  await organization.insert(PURCHASES, [{ title: 'A', reason: 'Broken' }, { title: 'B' }, { title: 'C' }]);
  const app = await openModule({ page: '/purchase-orders' });
  const { dialog, field, press } = formIn(app);
  await app.getByLabel('Select A', { exact: true }).check();
  await app.getByLabel('Select B', { exact: true }).check();
  await button(app, 'Set a field').click();
  await expect(field('Field').getByRole('option')).toHaveText([
    'Title',
    'Due on',
    'Urgent',
    'Reason',
    'Notes',
  ]);
  await press('Save');
  await expect(dialog.getByRole('alert')).toHaveText('Title is required.');
  await field('Field').selectOption('is_urgent');
  await field('Urgent').check();
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText('B: Reason is required.');

  await field('Field').selectOption('due_on');
  await field('Due on').fill('2027-01-15');
  await press('Save');
  await expect(app.getByRole('cell', { name: 'Jan 15, 2027' })).toHaveCount(2);
  expect((await organization.rows(PURCHASES, 'title')).map((row) => [row.due_on, row.is_urgent])).toEqual([
    ['2027-01-15', false],
    ['2027-01-15', false],
    [null, false],
  ]);
});

test('a field is hidden and required by another, and emptied when it is hidden again', async ({
  openModule,
  organization,
}) => {
  const app = await openModule({ page: '/purchase-orders' });
  const { dialog, field, press } = formIn(app);
  await button(app, 'Add purchase order').click();
  await expect(dialog.getByRole('heading')).toHaveText('Add purchase order');
  await expect(dialog.getByText(/^(Status|Reason)$/)).toHaveCount(0);
  await field('Title').fill('A');
  await field('Urgent').check();
  await press('Save');
  await expect(dialog.getByRole('alert')).toHaveText('Reason is required.');
  await field('Reason').fill('Broken');
  await press('Save');
  await button(app, 'Edit A').click();
  await field('Urgent').uncheck();
  await press('Save');
  await expect(dialog).toHaveCount(0);
  expect(await organization.rows(PURCHASES)).toMatchObject([{ is_urgent: false, reason: null }]);
});

test('a list has its own order, and its views are links', async ({ openModule, organization }) => {
  await organization.insert(
    PURCHASES,
    [
      { title: 'Later', status: 'draft', due_on: '2999-01-01' },
      { title: 'Late', status: 'submitted', due_on: '2020-01-02' },
      { title: 'Done', status: 'approved', due_on: '2020-01-01' },
    ].reverse(),
  );
  const app = await openModule({ page: '/purchase-orders' });
  const view = (name) => app.getByRole('link', { name, exact: true });
  await expect(names(app)).toHaveText(['Done', 'Late', 'Later']);
  await view('Open').click();
  await expect(names(app)).toHaveText(['Late', 'Later']);
  await app.getByRole('searchbox').fill('late');
  await app.getByRole('button', { name: 'Due on' }).click();
  await expect(names(app)).toHaveText(['Later', 'Late']);

  const linked = await openModule({ page: await view('Overdue').getAttribute('href') });
  await expect(names(linked)).toHaveText(['Late']);
  await expect(view('Overdue')).toHaveAttribute('aria-current', 'true');
  await linked.getByRole('button', { name: 'Filters' }).click();
  await expect(linked.getByRole('combobox', { name: 'Status' }).locator(':checked')).toHaveText(
    'Draft, Submitted',
  );
});

test('a parent’s page has its sections, and its lines are named, filled in and acted on there', async ({
  openModule,
  organization,
  page,
}) => {
  const [order] = await organization.insert(PURCHASES, [
    { title: 'PO-1', status: 'draft', due_on: '2999-01-01' },
  ]);
  await organization.insert(PARTS, [
    { name: 'Bolt', price: 1.5 },
    { name: 'Nut', price: 0.25 },
  ]);
  const app = await openModule({ page: `/purchase-orders/${order.id}` });
  const { dialog, field, press } = formIn(app);
  await expect(app.getByRole('heading')).toHaveText(['PO-1', 'Delivery', 'Order lines']);
  await expect(app.getByRole('term')).toHaveText(['Notes', 'Due on', 'Urgent']);
  await expect(app.getByText(/^Due \d+ days after/)).toBeVisible();

  async function pick(name) {
    await field('Part').fill(name);
    await dialog.getByRole('option', { name }).click();
  }
  await button(app, 'Add order line').click();
  await pick('Nut');
  await expect(field('Unit price')).toHaveValue('0.25');
  await pick('Bolt');
  await expect(field('Unit price')).toHaveValue('1.5');
  await field('Unit price').fill('1.4');
  await pick('Nut');
  await field('Quantity').fill('19');
  await press('Save');
  await expect(names(app)).toHaveText(['Nut']);

  // Save comes before the part has been picked or read.
  await button(app, 'Add order line').click();
  await field('Quantity').fill('2');
  await field('Part').fill('Bolt');
  await press('Save');
  await expect(names(app)).toHaveText(['Bolt', 'Nut']);
  await button(app, 'Double: PO-1 · Nut').click();
  await expect(app.getByRole('cell', { name: '38' })).toBeVisible();
  expect((await organization.rows(LINES, 'quantity')).map(({ unit_price }) => unit_price)).toEqual([
    1.5, 1.4,
  ]);
  await expectAccessible(moduleWindow(page));

  await app.getByRole('link', { name: 'Open as a list' }).click();
  await expect(app.getByRole('columnheader', { name: 'Purchase order · Part' })).toBeVisible();
  await app.getByRole('searchbox').fill('po-1 nut');
  await expect(names(app)).toHaveText(['PO-1 · Nut']);
});
