import { Validator } from '@seriousme/openapi-schema-validator';
import { ANON_KEY } from '@/dev/backend/accounts';
import { routeTest as base, expect, LINES, ORDERS, WORK } from '../modules/plant-desk';

const test = base.extend({
  /** Calls the module with a key named ERP. */
  async api({ platform, addKey }, use) {
    const { key } = await addKey({ name: 'ERP' });
    await use((path, { body, headers, method = body ? 'POST' : 'GET' } = {}) =>
      fetch(`${platform.moduleUrl}/api/${path}`, {
        method,
        headers: { Authorization: `Bearer ${key}`, Prefer: 'return=representation', ...headers },
        body: JSON.stringify(body),
      }),
    );
  },
});

test('a repeated delivery makes one row, and leaves no gap in the numbers', async ({
  api,
  desk,
  organization,
}) => {
  const deliver = async (path, body, delivery) => {
    const answers = await Promise.all(
      [1, 2, 3].map(() => api(path, { body, headers: { 'Idempotency-Key': delivery } })),
    );
    expect(answers.map(({ ok }) => ok)).toEqual([true, true, true]);
    return answers;
  };
  const order = { supplier_id: desk.order.supplier_id };
  const answers = await deliver(`db/${ORDERS}`, order, 'a');
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
  for (const answer of answers)
    expect(await answer.json()).toMatchObject([{ number: expect.stringMatching(/0002$/) }]);
  await deliver(`db/${ORDERS}`, [order, order], 'b');
  expect((await organization.rows(ORDERS, 'number')).map(({ number }) => number.at(-1)).join('')).toBe(
    '1234',
  );

  // A table that the key cannot read, and the docs' own route.
  await deliver('db/mymodule_suppliers', { name: 'Ironworks' }, 'a');
  expect(
    (await api('db/mymodule_suppliers', { body: { name: 'Ironworks' }, headers: { 'Idempotency-Key': 'c' } }))
      .status,
  ).toBe(409);
  await deliver('alarms', { machine: 'Press 2' }, 'a');
  expect(await organization.rows(WORK)).toMatchObject([{ title: 'Check Press 2' }]);
});

test('a key exports with ids, and is told what is not open to it', async ({
  api,
  desk,
  otherOrganization,
}) => {
  await desk.addLines(2);
  expect(await (await api(`tables/${ORDERS}/export?status=draft`)).text()).toContain(desk.order.supplier_id);
  expect(await (await api(`tables/${LINES}/export`)).text()).toContain('0.70');
  const codeOf = async (path, options) => (await (await api(path, options)).json()).code;
  expect(await codeOf('tables/mymodule_parts/export')).toBe('not_opened');
  expect(await codeOf(`db/${WORK}?id=eq.${desk.order.id}`, { method: 'DELETE' })).toBe('not_opened');
  expect(await codeOf(`tables/${WORK}/import`, { body: 'a' })).toBe('key_not_accepted');
  expect(await codeOf(`db/${WORK}`, { headers: { 'X-Organization-Id': otherOrganization.id } })).toBe(
    'not_a_member',
  );
  expect(await (await api(`db/${ORDERS}?select=mymodule_suppliers(name)`)).text()).not.toContain(
    'Steelworks',
  );

  const move = (status) => api(`db/${ORDERS}?id=eq.${desk.order.id}`, { method: 'PATCH', body: { status } });
  expect([(await move('submitted')).status, (await move('approved')).status]).toEqual([200, 403]);
});

test('past the rate limit a key is told how long to wait', async ({ platform, addKey }) => {
  const { key } = await addKey();
  const count = () =>
    fetch(`${platform.supabaseUrl}/rest/v1/rpc/mymodule_use_key`, {
      method: 'POST',
      headers: { apikey: ANON_KEY, 'x-module-key': key, 'Content-Type': 'application/json' },
      body: '{}',
    }).then((answer) => answer.json());
  while ((await count()).retryAfter === null);
  const answer = await fetch(`${platform.moduleUrl}/api/db/${WORK}`, {
    headers: { Authorization: `Bearer ${key}` },
  });
  expect(answer.status).toBe(429);
  expect(Number(answer.headers.get('Retry-After'))).toBeGreaterThan(0);
});

test('the OpenAPI document is valid, and has only what is open to keys', async ({ platform }) => {
  const document = await (await fetch(`${platform.moduleUrl}/api/openapi.json`)).json();
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(Object.keys(document.paths[`/api/db/${WORK}`])).toEqual(['get', 'post']);
  expect(Object.keys(document.paths).join()).not.toMatch(/parts|service_visits/);
  const { properties, required } = document.components.schemas[`${ORDERS}.new`];
  expect([Object.keys(properties), required]).toEqual([['id', 'supplier_id', 'ordered_on'], ['supplier_id']]);
});
