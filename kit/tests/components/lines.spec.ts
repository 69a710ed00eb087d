import { moduleWindow } from '@/e2e/support/components';
import { downloaded, importFile } from '@/e2e/support/transfer';
import { button, componentTest as test, expect, gridIn, LINES, ORDERS } from '../modules/plant-desk';

test('lines are typed, ordered and deleted by keyboard alone, and the total follows', async ({
  openModule,
  desk,
  page,
  organization,
  network,
}) => {
  const app = await openModule({ page: desk.page, user: 'member' });
  const { grid, open, quantities, total, input } = gridIn(app);
  await button(grid, 'Add order line').press('Enter');
  await page.keyboard.type('B-1');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1,5');
  await expect(input('Unit price'), 'the part’s price fills in').toHaveValue('0.35');
  await expect(open).toContainText('€0.53');

  // The next line takes keys while the first is still being saved.
  const firstLine = await network.hold('POST', LINES);
  await page.keyboard.press('Enter');
  await page.keyboard.type('N-1');
  await page.keyboard.press('Tab');
  await page.keyboard.type('20');
  firstLine.release();
  await expect(quantities).toHaveText(['1.5']);
  await expect(open).toContainText('€2.00');
  await page.keyboard.press('Enter');
  await expect(total).toHaveText('€2.53');
  await page.keyboard.press('Escape');
  await expect(button(grid, 'Add order line')).toBeFocused();

  await button(grid, 'Move up B-1').focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(quantities).toHaveText(['20', '1.5']);
  await expect(button(grid, 'Move up N-1')).toBeFocused();

  await button(grid, 'Edit N-1').press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.type('30');
  await page.keyboard.press('Enter');
  await expect(total).toHaveText('€3.53');
  await expect(button(grid, 'Edit N-1')).toBeFocused();

  await button(grid, 'Delete B-1').press('Enter');
  await button(app.getByRole('dialog'), 'Delete').press('Enter');
  await expect(total).toHaveText('€3.00');
  expect(await organization.rows(LINES)).toMatchObject([{ quantity: 30, amount: 3 }]);
});

test('a line keeps what a form promises', async ({
  openModule,
  desk,
  organization,
  allowErrors,
  network,
  colleague,
}) => {
  allowErrors(/ERR_FAILED|409/);
  const [first, second] = await desk.addLines(1, 2);
  const app = await openModule({ page: desk.page });
  const { grid, open, quantities, input } = gridIn(app);
  const stored = () => organization.rows(LINES, 'position');

  await test.step('leaving saves, and a colleague’s change to another field stays', async () => {
    await quantities.first().click();
    await expect(input('Quantity')).toBeFocused();
    await input('Quantity').fill('5');
    await colleague.change(LINES, first, { unit_price: 2 });
    await app.getByRole('heading', { name: 'Order lines' }).click();
    await expect(open).toHaveCount(0);
    expect((await stored())[0]).toMatchObject({ quantity: 5, unit_price: 2 });
  });

  await test.step('a change to the same field is asked about', async () => {
    await quantities.first().click();
    await input('Quantity').fill('6');
    await colleague.change(LINES, first, { quantity: 7 });
    await button(open, 'Save').click();
    await button(open, 'Use theirs').click();
    await button(open, 'Save').click();
    await expect(quantities).toHaveText(['7', '2']);
  });

  await test.step('a line that is refused outlasts its page, and holds up a move', async () => {
    await quantities.last().click();
    await input('Quantity').fill('many');
    await button(app, 'Submit').click();
    await expect(open).toContainText('Quantity is not a number');
    await app.getByRole('link', { name: 'Steelworks' }).click();
    await app.getByRole('link', { name: desk.order.number }).click();
    await expect(input('Quantity')).toHaveValue('many');
    expect(await organization.rows(ORDERS)).toMatchObject([{ status: 'draft' }]);
  });

  await test.step('one that a colleague has deleted can be saved as new, and a retry adds no second', async () => {
    await colleague.remove(LINES, second);
    await input('Quantity').fill('9');
    await button(open, 'Save').click();
    await button(open, 'Save as new').click();
    await expect(quantities).toHaveText(['7', '9']);

    await button(grid, 'Add order line').click();
    await input('Part').fill('N-1');
    await input('Quantity').fill('3');
    await network.drop('POST', LINES);
    await button(open, 'Save').click();
    await expect(open).toContainText('The server did not answer');
    await button(open, 'Save').click();
    await expect(quantities).toHaveText(['7', '9', '3']);
  });

  await test.step('a move waits for the line that was just typed', async () => {
    await quantities.last().click();
    await input('Quantity').fill('4');
    await button(app, 'Submit').click();
    await expect(app.getByText('Locked in the state “Submitted”.')).toBeVisible();
    expect((await stored()).map(({ quantity }) => quantity)).toEqual([7, 9, 4]);
  });
});

test('a move that locks the order closes the empty line that Enter opened', async ({ openModule, desk }) => {
  const app = await openModule({ page: desk.page, user: 'member' });
  const { grid, open, total, input } = gridIn(app);
  await button(grid, 'Add order line').click();
  await input('Part').fill('N-1');
  await input('Quantity').fill('3');
  await expect(input('Unit price')).toHaveValue(/^0\.10?$/);
  await input('Quantity').press('Enter');
  await expect(total).toHaveText('€0.30');
  await expect(input('Quantity')).toHaveValue('');

  await button(app, 'Submit').click();
  await expect(app.getByText('Locked in the state “Submitted”.')).toBeVisible();
  await expect(open).toHaveCount(0);
});

test('a part’s page lists the lines that have it, and leads to their order', async ({ openModule, desk }) => {
  await desk.addLines(4);
  const app = await openModule({ page: `/parts/${desk.parts[0].id}` });
  const uses = app.getByRole('region', { name: 'Order lines' });
  await expect(uses.locator('[data-label=Amount]')).toHaveText(['€1.40']);
  await expect(button(app, 'Edit')).toBeVisible();
  await expect(uses.getByRole('button', { name: /^(Add|Edit|Delete)/ })).toHaveCount(0);
  await expect(uses.getByRole('checkbox')).toHaveCount(0);

  await uses.getByRole('link', { name: desk.order.number }).click();
  await expect(gridIn(app).total).toHaveText('€1.40');
  await expect(app.getByRole('heading', { name: 'Order lines' })).toHaveCount(1);
});

test('on a phone a line is added and nothing is wider than the screen; on paper the order is whole', async ({
  openModule,
  desk,
  page,
}) => {
  await desk.addLines(...Array.from({ length: 120 }, () => 1));
  await page.setViewportSize({ width: 360, height: 740 });
  const app = await openModule({ page: desk.page });
  const { grid, open, quantities, total, input } = gridIn(app);
  await button(grid, 'Add order line').click();
  await input('Part').fill('Nut');
  await app.getByRole('option', { name: 'N-1' }).click();
  await input('Quantity').fill('10');
  expect(await moduleWindow(page).evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  await button(open, 'Save').click();
  await expect(total).toHaveText('€43.00');

  await page.emulateMedia({ media: 'print' });
  await expect(app.getByRole('heading', { level: 1 })).toHaveText(desk.order.number);
  await expect(app.getByText('Steelworks')).toBeVisible();
  await expect(quantities.filter({ visible: true })).toHaveCount(121);
  await expect(total).toBeVisible();
  await expect(app.getByRole('button')).toHaveCount(0);
});

test('an order’s lines are exported in their order, and imported into another', async ({
  openModule,
  desk,
  page,
}) => {
  const [, second] = await desk.addLines(1, 2);
  await desk.change(LINES, second, { position: 1 });
  let app = await openModule({ page: desk.page });
  await button(app, 'Export').click();
  const file = await downloaded(page, button(app, 'CSV (.csv)'));

  app = await openModule({ page: `/purchase-orders/${(await desk.addOrder()).id}` });
  await importFile(app, file);
  await expect(gridIn(app).quantities).toHaveText(['2', '1']);
  await expect(gridIn(app).total).toHaveText('€1.05');
});
