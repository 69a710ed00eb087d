import { expect, test } from '@/e2e/support/components';

const names = (app) => app.locator('tbody [data-part=name]');

test('loading, a failed list and a failed save', async ({ openModule, network, allowErrors }) => {
  allowErrors(/ERR_FAILED/);
  const list = await network.hold('GET', 'mymodule_items');
  const app = await openModule();
  await expect(app.getByText('Loading…')).toBeVisible();
  list.drop();
  await expect(app.getByText('That did not work')).toBeVisible();
  await app.getByRole('button', { name: 'Try again' }).click();
  await expect(app.getByText('No equipment yet')).toBeVisible();

  await app.getByRole('button', { name: 'Add equipment' }).click();
  await app.getByLabel('Name', { exact: true }).fill('Keep me');
  await network.cut('POST', 'mymodule_items');
  await app.getByRole('button', { name: 'Save' }).click();
  await expect(app.getByRole('dialog').getByRole('alert')).toBeVisible();
  await app.getByRole('button', { name: 'Save' }).click();
  await expect(names(app)).toHaveText(['Keep me']);
});

test('search text is just text', async ({ openModule, organization }) => {
  const odd = ['a,b"c (50%)_', 'x*y', 'back\\slash', "o'clock.eq.1", 'Żółć & co', '[1+1]?'];
  await organization.insert(
    'mymodule_items',
    [...odd, 'a,b"c (500)x', 'xzzy', '11'].map((name) => ({ name })),
  );
  await organization.insert('mymodule_items', [{ name: 'By place', location: 'Hall 9' }]);
  const app = await openModule();
  for (const [text, name] of [
    ...odd.map((name) => [name, name]),
    ['żÓŁĆ', 'Żółć & co'],
    [' hall 9', 'By place'],
  ]) {
    await app.getByRole('searchbox').fill(text);
    await expect(names(app)).toHaveText([name]);
  }
  await app.getByRole('searchbox').fill('%%');
  await expect(app.getByText('Nothing matches “%%”')).toBeVisible();
});

test('a list is counted up to 10,000, and a longer one is paged from either end', async ({
  openModule,
  organization,
}) => {
  const created_at = '2026-01-01T00:00:00Z';
  const add = (count) =>
    organization.insert(
      'mymodule_items',
      Array.from({ length: count }, (_, index) => ({ name: `Item ${index} of ${count}`, created_at })),
    );
  async function expectPages(rows, steps) {
    const newestFirst = rows.toSorted((a, b) => b.id.localeCompare(a.id)).map(({ name }) => name);
    const app = await openModule();
    for (const [button, start, range] of steps) {
      if (button) await app.getByRole('button', { name: button }).click();
      await expect(app.getByText(range, { exact: true })).toBeVisible();
      await expect(names(app)).toHaveText(newestFirst.slice(start, start + 50));
    }
  }

  const rows = await add(10_000);
  await expectPages(rows, [
    [null, 0, '1–50 of 10,000'],
    ['Last page', 9950, '9,951–10,000 of 10,000'],
    ['Previous page', 9900, '9,901–9,950 of 10,000'],
  ]);
  await expectPages(rows.concat(await add(1)), [
    [null, 0, '1–50 of 10,000+'],
    ['Next page', 50, '51–100 of 10,000+'],
    ['Last page', 9951, '1–50 from the end of 10,000+'],
    ['Previous page', 9901, '51–100 from the end of 10,000+'],
    ['First page', 0, '1–50 of 10,000+'],
  ]);
});
