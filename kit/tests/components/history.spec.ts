import { button, componentTest as test, expect, LINES, ORDERS, TAGS, WORK } from '../modules/plant-desk';

const timelineIn = (app) => app.getByRole('region', { name: /^(History|Historia)$/ });
const sentencesIn = (app) => timelineIn(app).locator('ol > li > ul > li');

test('a timeline says who changed what, in the screen’s words, and follows an edit', async ({
  openModule,
  organization,
  sessions: { member },
  desk,
}) => {
  const [urgent, safety] = await organization.insert(TAGS, [{ name: 'Urgent' }, { name: 'Safety' }]);
  const [work] = await organization.insert(WORK, [{ title: 'Fix pump', tags: [urgent.id] }]);
  const photos = [await organization.upload({ name: 'leak.txt' })];
  await desk.change(WORK, work, {
    assignee_id: member.user.id,
    due_on: '2026-03-31',
    tags: [safety.id],
    photos,
  });

  const app = await openModule({ page: `/work-orders/${work.id}` });
  await expect(sentencesIn(app)).toHaveText([
    'Set Assignee to Alpha Member',
    'Set Due on to Mar 31, 2026',
    'Added Safety to Tags',
    'Removed Urgent from Tags',
    'Added leak.txt to Photos',
    /^Created/,
  ]);
  await button(timelineIn(app), 'Values').click();
  await expect(timelineIn(app).getByRole('definition')).toHaveText(['Fix pump', 'Urgent']);

  await button(app, 'Edit').click();
  await app.getByRole('dialog').getByLabel('Title').fill('<i>Fix</i> valve');
  await button(app.getByRole('dialog'), 'Save').click();
  await expect(timelineIn(app).locator('ol > li').first()).toHaveText(
    /^Alpha Admin .*Changed Title from Fix pump to <i>Fix<\/i> valve$/,
  );
});

test('it has an order’s lines and moves, comes after the row, recovers from a failure, and is paged', async ({
  openModule,
  desk,
  page,
  allowErrors,
}) => {
  allowErrors(/ERR_FAILED/);
  await desk.addLines(...Array(50).fill(1));
  const [line] = await desk.addLines(10);
  await desk.change(LINES, line, { part_id: desk.parts[1].id });
  await desk.remove(LINES, line);
  await desk.change(ORDERS, desk.order, { status: 'submitted' });

  await page.route('**/history?*', (route) => route.abort());
  const app = await openModule({ page: desk.page });
  await expect(app.getByRole('heading', { name: String(desk.order.number) })).toBeVisible();
  await expect(timelineIn(app).getByRole('alert')).toContainText('The server did not answer');
  await page.unroute('**/history?*');
  await button(timelineIn(app), 'Try again').click();

  await expect(sentencesIn(app)).toContainText([
    'Changed Status from Draft to Submitted',
    'Changed Total from €21.00 to €17.50',
    'Removed N-1 from Order lines',
    'Changed N-1 in Order linesChanged Part from B-1 to N-1',
  ]);
  await expect(sentencesIn(app)).toHaveCount(50);
  await button(app, 'Show older').click();
  await expect(sentencesIn(app).last()).toHaveText(/^Created/);
  await expect(button(app, 'Show older')).toHaveCount(0);
});

test('an admin restores an order with its lines, is told why another cannot be, and erases that', async ({
  openModule,
  organization,
  desk,
  allowErrors,
}) => {
  allowErrors(/409/);
  const lines = await desk.addLines(2, 3);
  const other = await desk.addOrder();
  await organization.insert(LINES, [
    { purchase_order_id: other.id, part_id: desk.parts[1].id, quantity: 1, unit_price: 1 },
  ]);
  for (const order of [other, desk.order]) await desk.remove(ORDERS, order);
  await desk.remove('mymodule_parts', desk.parts[1]);

  const asMember = await openModule({ page: '/purchase-orders', user: 'member' });
  await expect(button(asMember, 'Import')).toBeVisible();
  await expect(button(asMember, 'Recently deleted')).toHaveCount(0);

  const app = await openModule({ page: '/purchase-orders' });
  await button(app, 'Recently deleted').click();
  const dialog = app.getByRole('dialog', { name: 'Recently deleted' });
  await expect(dialog).toContainText('kept for 730 days');
  await button(dialog, 'Values').first().click();
  await expect(dialog.getByRole('listitem').first()).toContainText(
    /Steelworks.*Order lines.*B-1.*€0\.70.*B-1.*€1\.05/,
  );
  for (const { number } of [desk.order, other])
    await dialog.getByRole('checkbox', { name: String(number) }).check();
  await button(dialog, 'Restore').click();
  await expect(dialog.getByRole('alert')).toHaveText(/“Part” refers to something that has been deleted/);
  expect(await organization.rows(ORDERS)).toMatchObject([
    { id: desk.order.id, number: desk.order.number, total: 1.75 },
  ]);
  expect(await organization.rows(LINES, 'position')).toMatchObject(lines.map(({ id }) => ({ id })));

  await button(dialog, 'Erase for good').click();
  await button(app.getByRole('dialog', { name: 'Erase for good?' }), 'Erase for good').click();
  await expect(dialog.getByRole('listitem')).toHaveText([/History erased by Alpha Admin/]);
});
