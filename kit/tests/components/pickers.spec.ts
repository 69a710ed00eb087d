import { expectAccessible, moduleWindow } from '@/e2e/support/components';
import { ASSETS, componentTest as test, expect, formIn } from '../modules/generated';

const button = (app, name) => app.getByRole('button', { name, exact: true });

test('a picker tells rows of one name apart', async ({ openModule, orders, organization }) => {
  const [fan] = await organization.insert(ASSETS, [{ code: 'FAN-7' }]);
  const [, wanted] = await orders.add(
    { title: 'Reception', priority: 1 },
    { title: 'Reception', priority: 2, asset_id: fan.id },
    { title: 'Roof', priority: 3 },
  );
  const app = await openModule({ page: `/work-orders?asset_id=${fan.id}` });
  const { dialog, field, press } = formIn(app);
  const options = dialog.getByRole('listbox').getByRole('option');
  await app.getByRole('button', { name: /^Add/ }).click();
  await field('Follows').click();
  await expect(options).toHaveCount(3);
  expect((await options.allTextContents()).map((text) => text.trim()).sort()).toEqual([
    'Reception Asset: FAN-7',
    'Reception Asset: PUMP-1',
    'Roof',
  ]);
  await options.filter({ hasText: 'FAN-7' }).click();
  await field('Title').fill('Paint');
  await press('Save');
  await expect.poll(async () => (await orders.stored()).at(-1)?.follows_id).toBe(wanted!.id);
});

test('a scanned code is taken, however soon Tab, Enter or Save follows', async ({
  openModule,
  orders,
  organization,
  page,
  network,
}) => {
  const [fan] = await organization.insert(ASSETS, [{ code: 'FAN-7', room: 'R-101' }, { code: 'FAN-70' }]);
  const app = await openModule({ page: '/work-orders' });
  const { dialog, field, press } = formIn(app);
  async function scan(input, code: string, key: string) {
    await input.fill(code);
    await page.keyboard.press(key);
  }

  await app.getByRole('button', { name: /^Add/ }).click();
  await field('Title').fill('Scanned');
  for (const [code, key, name] of [
    ['fan-7', 'Tab', 'FAN-7'],
    ['pump-1', 'Enter', 'PUMP-1'],
    ['R-101', 'Tab', 'FAN-7'],
  ] as const) {
    await scan(field('Asset'), code, key);
    await expect(field('Asset')).toHaveValue(name);
  }
  await scan(field('Asset'), 'FAN', 'Tab');
  await press('Save');
  await expect(dialog.getByRole('alert')).toHaveText('Asset has to be picked from the list.');

  const lookUp = await network.hold('GET', ASSETS, { times: Infinity });
  await scan(field('Asset'), 'fan-7', 'Tab');
  await press('Save');
  lookUp.release();
  await expect.poll(orders.stored).toMatchObject([{ title: 'Scanned', asset_id: fan.id }]);

  await button(app, 'Filters').click();
  const filter = app.getByRole('combobox', { name: 'Asset' });
  await scan(filter, 'fan-70', 'Tab');
  await expect(app.getByText('Nothing matches these filters')).toBeVisible();
  await scan(filter, 'no such code', 'Tab');
  await expect(filter).toHaveValue('FAN-70');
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

test('the answer to an earlier search does not replace that to a later one', async ({
  openModule,
  organization,
  network,
  page,
}) => {
  await organization.insert(ASSETS, [{ code: 'FAN-7' }, { code: 'SAW-2' }]);
  const app = await openModule({ page: '/work-orders' });
  const { dialog, field } = formIn(app);
  const options = dialog.getByRole('listbox').getByRole('option');
  await app.getByRole('button', { name: /^Add/ }).click();
  await field('Asset').click();
  await expect(options).toHaveCount(2);

  const earlier = await network.hold('GET', ASSETS);
  await field('Asset').fill('fan');
  await earlier.answered;
  await field('Asset').fill('saw');
  await expect(options).toHaveText(['SAW-2']);
  await Promise.all([
    page.waitForEvent('requestfinished', (request) => request.url().includes(ASSETS)),
    earlier.release(),
  ]);
  await field('Asset').press('Enter');
  await expect(field('Asset')).toHaveValue('SAW-2');
});
