import { ANON_KEY } from '../../dev/backend/accounts';
import { followJob } from '../../features/equipment/tests/importing';
import { pickFile } from '../support/transfer';
import { ASSETS, expect, formIn, names, ORDERS, test } from './orders';

// The listing allows five items. The `orders` fixture adds one.
const codes = (count, prefix = 'A') =>
  Array.from({ length: count }, (_, index) => ({ code: `${prefix}${index}` }));
const csvOf = (rows) => `code\n${rows.map(({ code }) => code).join('\n')}`;
const OVER_LIMIT = {
  code: 'PT402',
  message: expect.stringContaining('5 items (max_items)'),
  details: 'max_items=5',
};

test('the limit counts all tables, by any way in, and a delete makes room', async ({
  platform,
  organization,
  orders,
  request,
}) => {
  await organization.setPlan('free');
  const [order] = await orders.add({ title: 'a' }, { title: 'b' });
  const headers = { ...organization.headers(), apikey: ANON_KEY };
  const add = (base, rows) =>
    request.post(`${base}/${ASSETS}`, {
      headers,
      data: rows.map((row) => ({ ...row, organization_id: organization.id })),
    });
  const ways = [`${platform.moduleUrl}/api/db`, `${platform.supabaseUrl}/rest/v1`];

  for (const base of ways) {
    const refused = await add(base, codes(3));
    expect([refused.status(), await refused.json()]).toMatchObject([402, OVER_LIMIT]);
  }
  expect((await add(ways[0], codes(2))).status()).toBe(201);
  expect((await add(ways[1], codes(1, 'B'))).status()).toBe(402);
  await orders.remove(order);
  expect((await add(ways[1], codes(1, 'B'))).status()).toBe(201);
});

test('at the limit a form keeps its text, names the limit and links to the plans', async ({
  openModule,
  organization,
  page,
  allowErrors,
}) => {
  allowErrors(/402/);
  await organization.insert(ASSETS, codes(5));
  const app = await openModule({ page: '/assets' });
  const { dialog, field, press } = formIn(app);
  await expect(names(app)).toHaveCount(5);
  const reloaded = page.waitForEvent('frameattached');
  await page.getByLabel('Plan').selectOption('free');
  await reloaded;

  await app.getByRole('button', { name: 'Add' }).click();
  await field('Code').fill('Sixth');
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText('Its limit of items is 5.');
  await expect(field('Code')).toHaveValue('Sixth');
  await press('See plans');
  await expect(page).toHaveURL(/\/admin\/modules\?/);
});

test('an import that does not fit is refused whole; one that only updates, or is sent again, is not', async ({
  platform,
  openModule,
  organization,
  request,
}) => {
  await organization.setPlan('free');
  await organization.insert(ASSETS, codes(2, 'Old'));
  const app = await openModule({ page: '/assets' });
  const dialog = await pickFile(app, csvOf(codes(4)));
  await expect(dialog.getByRole('alert')).toContainText('Its limit of items is 5.');
  await expect(dialog).toContainText('Rows that still fit: 3.');

  async function send(rows, query = '', key = crypto.randomUUID()) {
    const headers = { ...organization.headers(), 'Idempotency-Key': key };
    const answer = await request.post(`${platform.moduleUrl}/api/tables/${ASSETS}/import${query}`, {
      headers,
      data: csvOf(rows),
    });
    const body = await answer.json();
    if (body.id) await followJob(`${platform.moduleUrl}/api/jobs/${body.id}/events`, organization.headers);
    return { status: answer.status(), ...body };
  }
  expect(await send(codes(4))).toMatchObject({ status: 402, ...OVER_LIMIT });
  expect(await organization.rows(ASSETS)).toHaveLength(2);
  // The repeated and the stored code are rejected, and take no room.
  expect(await send([...codes(2), ...codes(1), ...codes(1, 'Old')])).toMatchObject({ status: 202 });
  expect(await send([...codes(2), ...codes(1, 'B')], '?update=code')).toMatchObject({ status: 202 });
  expect(await organization.rows(ASSETS)).toHaveLength(5);
});

test('a start that is sent again gets its job, although that job has filled the plan', async ({
  platform,
  organization,
  request,
}) => {
  await organization.setPlan('free');
  const headers = { ...organization.headers(), 'Idempotency-Key': 'once' };
  const start = async () =>
    (
      await request.post(`${platform.moduleUrl}/api/tables/mymodule_vehicles/import`, {
        headers,
        data: 'plate\nA\nB\nC\nD',
      })
    ).json();
  const { id } = await start();
  await followJob(`${platform.moduleUrl}/api/jobs/${id}/events`, organization.headers);
  expect(await start()).toEqual({ id });
});

test('a job that meets the limit on its way stops, and the list says why', async ({
  platform,
  openModule,
  organization,
  request,
}) => {
  await organization.setPlan('free');
  const data = {
    kind: 'import-assets',
    items: codes(6).map(($values, index) => ({ $line: index + 2, $values })),
  };
  await request.post(`${platform.moduleUrl}/api/jobs`, { headers: organization.headers(), data });
  const app = await openModule({ page: '/assets' });
  const report = app.getByRole('region', { name: 'Import' });
  await expect(report).toContainText('Its limit of items is 5.');
  await expect(report.getByRole('button', { name: 'See plans' })).toBeVisible();
  expect(await organization.rows(ASSETS)).toEqual([]);
});

test('a lapsed subscription past the limit still reads, exports, edits and deletes', async ({
  platform,
  organization,
  orders,
  request,
}) => {
  const rows = await orders.add(...codes(8).map(({ code }) => ({ title: code })));
  await organization.setPlan('professional', 'unpaid');
  const headers = organization.headers();
  const api = (path, options) => request.fetch(`${platform.moduleUrl}/api/${path}`, { headers, ...options });

  expect(await (await api('session')).json()).toMatchObject({ plan: 'free' });
  expect(await (await api(`db/${ORDERS}`)).json()).toHaveLength(8);
  expect((await (await api(`tables/${ORDERS}/export`)).text()).match(/A\d/g)).toHaveLength(8);
  await api(`db/${ORDERS}?id=eq.${rows[0].id}`, { method: 'DELETE' });
  await api(`db/${ORDERS}?title=like.A*`, { method: 'PATCH', data: { title: 'Kept' } });
  expect((await orders.stored()).map(({ title }) => title)).toEqual(Array(7).fill('Kept'));
  expect((await api(`db/${ASSETS}`, { method: 'POST', data: { code: 'New' } })).status()).toBe(402);
});
