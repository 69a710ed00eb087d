import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chooseAppearance } from '@/e2e/support/appearance';
import { moduleWindow } from '@/e2e/support/fixtures';
import {
  button,
  journeyTest as test,
  expect,
  figure,
  LINES,
  ORDERS,
  tile,
  WORK,
} from '../modules/plant-desk';

const DAY_MS = 86_400_000;
const calendar = new Intl.DateTimeFormat('sv', { timeZone: 'Europe/Warsaw' });
const daysAgo = (count) => calendar.format(Date.now() - count * DAY_MS);
const listed = (app) => app.locator('.rows tbody tr');

function gate() {
  let resolve;
  return { promise: new Promise((open) => (resolve = open)), resolve };
}

/** An order with one line for each [days ago, amount], beside the desk's own empty one of today. */
async function addOrders(organization, { order, parts }, orders) {
  for (const [age, unit_price] of orders) {
    const [{ id }] = await organization.insert(ORDERS, [
      { supplier_id: order.supplier_id, ordered_on: daysAgo(age) },
    ]);
    await organization.insert(LINES, [
      { purchase_order_id: id, part_id: parts[0].id, quantity: 1, unit_price },
    ]);
  }
}

test('a generated dashboard counts, compares, keeps its period, and opens the rows that it counted', async ({
  openModule,
  organization,
  sessions,
  desk,
  page,
}) => {
  await desk.change(ORDERS, desk.order, { ordered_on: daysAgo(0) });
  await addOrders(organization, desk, [
    [3, 0.1],
    [3, 0.2],
    [10, 0.15],
    [500, 40],
  ]);
  await organization.insert(WORK, [
    { title: 'Late', due_on: daysAgo(2), assignee_id: sessions.member.user.id },
    { title: 'In time', due_on: daysAgo(0) },
  ]);
  const app = await openModule({ page: '/desk' });
  await expect(figure(app, 'Total')).toHaveText('€0.45');
  await expect(figure(app, 'Overdue')).toHaveText('1');

  await app.getByLabel('Period').selectOption('Last 7 days');
  await expect(tile(app, 'Total')).toContainText('€0.30Up 100% from €0.15');
  async function expectList(open, count) {
    await open();
    await expect(listed(app)).toHaveCount(count);
    await moduleWindow(page).evaluate(() => history.back());
    await expect(app.getByLabel('Period')).toHaveValue('7d');
  }
  const byDay = tile(app, 'Total by day');
  await expectList(() => tile(app, 'Purchase orders').click(), 3);
  await expectList(() => tile(app, 'Overdue').click(), 1);
  await expectList(() => byDay.locator('.recharts-bar-rectangle path').click(), 2);
  await expectList(() => tile(app, 'Total by supplier').getByRole('link', { name: 'Steelworks' }).click(), 3);
  await expectList(() => tile(app, 'Work orders by day').locator('.recharts-bar-rectangle path').click(), 2);
  const people = tile(app, 'Work orders by assignee').getByRole('rowheader').getByRole('link');
  await expect(people).toHaveText([/member/i, 'Not set']);
  for (const person of await people.all()) await expectList(() => person.click(), 1);

  await expect(byDay.getByRole('cell')).toHaveText([
    '€0.00',
    '€0.00',
    '€0.00',
    '€0.30',
    '€0.00',
    '€0.00',
    '€0.00',
  ]);
  await expectList(async () => {
    await byDay.getByRole('button').press('Enter');
    await byDay.getByRole('link', { name: '€0.30' }).press('Enter');
  }, 2);

  await app.getByLabel('Period').selectOption('Other dates');
  await app.getByLabel('From', { exact: true }).fill(daysAgo(600));
  await expect(figure(app, 'Total')).toHaveText('€40.45');
  await chooseAppearance(app, 'Polski');
  await expect(tile(app, 'Po terminie')).toContainText('Cały okres');
});

test('the figures are asked for once and first, and the chart library comes after them, moving nothing', async ({
  openModule,
  organization,
  platform,
  desk,
  page,
}) => {
  await addOrders(organization, desk, [[3, 5]]);
  const isLibrary = (url) =>
    /\/_next\/.*\.js/.test(url) &&
    readFileSync(
      join(platform.directory, '.next', new URL(url).pathname.slice('/_next/'.length)),
      'utf8',
    ).includes('recharts-surface');
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  const [scripts, figures] = [gate(), gate()];
  await page.route('**/_next/**/*.js*', (route) => scripts.promise.then(() => route.continue()));
  await page.route(/summary\?(?!.*by=)/, (route) => figures.promise.then(() => route.continue()));

  const app = await openModule({ page: '/desk' });
  const summaries = () => requested.filter((url) => url.includes('/summary?'));
  await expect.poll(summaries, 'before React has loaded').toHaveLength(3);
  scripts.resolve();
  await expect(tile(app, 'Total by supplier')).toContainText('€5.00');
  const places = () =>
    app
      .getByRole('article')
      .evaluateAll((tiles) => tiles.map((each) => JSON.stringify(each.getBoundingClientRect())));
  const before = await places();
  expect(requested.filter(isLibrary)).toEqual([]);

  figures.resolve();
  await expect(tile(app, 'Total by month').locator('.recharts-bar-rectangle path')).toBeVisible();
  await expect(app.locator('[aria-busy]')).toHaveCount(0);
  expect(await places()).toEqual(before);
  expect(requested.filter(isLibrary)).toHaveLength(1);
  expect(summaries()).toEqual([...new Set(summaries())]);

  requested.length = 0;
  await expect(button(await openModule({ page: '/purchase-orders' }), 'Export')).toBeVisible();
  expect([...requested.filter(isLibrary), ...summaries()]).toEqual([]);
});
