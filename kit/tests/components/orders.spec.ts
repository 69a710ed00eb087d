import { button, componentTest as test, expect, gridIn, ORDERS } from '../modules/plant-desk';

test('a member adds and submits an order, and only an admin can approve it', async ({
  openModule,
  desk,
  organization,
}) => {
  let app = await openModule({ page: '/purchase-orders', user: 'member' });
  const dialog = app.getByRole('dialog');
  await button(app, 'Add purchase order').click();
  await expect(dialog.locator('label')).toHaveText(['Supplier', 'Ordered on']);
  await dialog.getByRole('combobox').fill('Steelworks');
  await button(dialog, 'Save').click();
  await expect(app.getByRole('link', { name: /^PO-\d{4}-0002$/ })).toBeVisible();
  await app.getByRole('link', { name: 'Enter the lines' }).click();
  await expect(app.getByRole('heading', { name: /^PO-\d{4}-0002$/ })).toBeVisible();

  await desk.addLines(2);
  app = await openModule({ page: '/purchase-orders', user: 'member' });
  await app.getByRole('link', { name: desk.order.number }).click();
  await button(app, 'Submit').click();
  await expect(app.getByText(`${desk.order.number}: Submitted`)).toBeVisible();
  await expect(
    app.getByText('Locked in the state “Submitted”. Only an admin can take the next step.'),
  ).toBeVisible();
  await expect(
    app.getByRole('button', { name: /^(Approve|Reject|Edit|Delete|Add|Import|Move)/ }),
  ).toHaveCount(0);

  app = await openModule({ page: desk.page });
  await expect(button(app, 'Reject')).toBeVisible();
  await expect(app.getByText('Only an admin')).toHaveCount(0);
  await button(app, 'Approve').click();
  await expect(app.getByText('Locked in the state “Approved”.')).toBeVisible();
  expect(await organization.rows(ORDERS, 'number')).toMatchObject([
    { status: 'approved', total: 0.7 },
    { status: 'draft' },
  ]);
});

test('a picker’s list is whole in a short dialog, and opens upward at the foot of the frame', async ({
  openModule,
  organization,
  page,
}) => {
  await organization.insert(
    'mymodule_suppliers',
    Array.from({ length: 9 }, (_, n) => ({ name: `Supplier ${n}` })),
  );
  const app = await openModule({ page: '/purchase-orders' });
  await button(app, 'Add purchase order').click();
  const [field, list] = [app.getByRole('combobox', { name: 'Supplier' }), app.getByRole('listbox')];
  await field.click();
  await expect(list.getByRole('option')).toHaveCount(9);
  await expect(list).toBeInViewport({ ratio: 1 });
  await expect(app.getByRole('heading', { name: 'Add purchase order' })).toBeInViewport({ ratio: 1 });

  // As shadcn's dialog is, which moves the corner that a fixed list is placed from.
  await app
    .getByRole('dialog')
    .evaluate(({ style }) =>
      Object.assign(style, { translate: '0 0', overflow: 'visible', marginBottom: '0' }),
    );
  await page.setViewportSize({ width: 1280, height: 700 });
  async function isJustAbove() {
    const [above, below] = [await list.boundingBox(), await field.boundingBox()];
    return Math.abs(below.y - above.y - above.height) < 10 && Math.abs(below.x - above.x) < 10;
  }
  await expect.poll(isJustAbove).toBe(true);
  await expect(list).toBeInViewport({ ratio: 1 });
});

test('ticked orders move together, and not at all if one has moved meanwhile', async ({
  openModule,
  desk,
  organization,
  allowErrors,
  network,
}) => {
  allowErrors(/409/);
  const other = await desk.addOrder();
  const states = async () => (await organization.rows(ORDERS, 'number')).map(({ status }) => status);
  const app = await openModule({ page: '/purchase-orders' });
  await app.getByLabel('Select all on this page').check();
  await button(app, 'Submit').click();
  await expect(button(app, 'Approve')).toBeVisible();
  expect(await states()).toEqual(['submitted', 'submitted']);

  // While the request is on its way: any earlier, the list might read the change first.
  await network.during('POST', `${ORDERS}/update`, () => desk.change(ORDERS, other, { status: 'rejected' }));
  await button(app, 'Approve').click();
  await expect(app.getByText('Approve: Somebody has changed or deleted this')).toBeVisible();
  expect(await states()).toEqual(['submitted', 'rejected']);
});

test('a colleague’s line is no conflict for someone editing the order', async ({ openModule, desk }) => {
  const app = await openModule({ page: desk.page });
  await button(app, 'Edit').click();
  await app.getByRole('dialog').getByLabel('Ordered on').fill('2026-03-31');
  await desk.addLines(10);
  await button(app.getByRole('dialog'), 'Save').click();
  await expect(app.getByRole('definition').getByText('Mar 31, 2026')).toBeVisible();
  await expect(gridIn(app).total).toHaveText('€3.50');
});

test('amounts are filtered by a range', async ({ openModule, desk }) => {
  await desk.addOrder();
  await desk.addLines(1000);
  const app = await openModule({ page: '/purchase-orders' });
  await button(app, 'Filters').click();
  await app.getByLabel('Total, from').fill('349,99');
  await expect(app.locator('[data-label=Total]')).toHaveText(['€350.00']);
  await app.getByLabel('Total, to').fill('349.995');
  await expect(app.getByText('Nothing matches these filters')).toBeVisible();
});
