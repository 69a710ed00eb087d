import { ANON_KEY } from '@/dev/backend/accounts';
import { ASSETS, routeTest as test, expect, ORDERS } from '../modules/generated';
import { codes, OVER_LIMIT } from '../modules/limits';
import { followJob } from '../support/importing';

test('the limit counts all tables, by any way in, and a delete makes room', async ({
  platform,
  organization,
  orders,
  request,
  colleague,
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
  await colleague.remove(ORDERS, order);
  expect((await add(ways[1], codes(1, 'B'))).status()).toBe(201);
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
