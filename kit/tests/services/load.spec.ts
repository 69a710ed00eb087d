import fc from 'fast-check';
import manifest from '@/module.json' with { type: 'json' };
import { openSocket } from '@/e2e/support/gateway';
import { expect, test } from './cluster';

const [REQUESTS, ORGANIZATIONS, AT_ONCE] = [10_000, 20, 50];

test('10,000 mixed requests from 20 organizations: nothing crosses, and no acknowledged write is lost', async ({
  cluster,
}) => {
  const tenants = await Promise.all(
    Array.from({ length: ORGANIZATIONS }, async (_, index) => {
      const organization = await cluster.newOrganization();
      const [sender, listener] = await Promise.all(
        [index, index + 1].map((side) =>
          openSocket(cluster.gateways[side % 2].url, cluster.session, organization.id, ['modules']),
        ),
      );
      // `idle` holds the rows that no request is working on, so that each one's expected state is certain.
      return { ...organization, sender, listener, expected: new Map(), idle: [], published: 0 };
    }),
  );
  const actions = fc.constantFrom(
    'read',
    'read',
    'read',
    'insert',
    'insert',
    'insert',
    'update',
    'delete',
    'trespass',
  );
  const plan = fc
    .sample(fc.tuple(fc.nat(ORGANIZATIONS - 1), actions), { seed: 8, numRuns: REQUESTS, unbiased: true })
    .entries();
  let answered = 0;

  async function send(tenant, method, query, body) {
    const headers = { ...tenant.headers(), Prefer: 'return=representation' };
    const response = await fetch(`${cluster.url}/api/db/mymodule_items?${query}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const rows = await response.json();
    if (!response.ok) throw new Error(`${method} answered ${response.status}: ${rows.message}`);
    if (rows.some((row) => row.organization_id !== tenant.id)) throw new Error('A row crossed tenants.');
    answered++;
    return rows;
  }

  async function act(serial, index, action) {
    const [tenant, neighbour] = [tenants[index], tenants[(index + 1) % ORGANIZATIONS]];
    const name = `Row ${serial}`;
    if (action === 'read') return send(tenant, 'GET', 'order=created_at.desc&limit=20');
    if (action === 'trespass')
      return send(tenant, 'DELETE', `id=eq.${neighbour.idle.at(-1) ?? neighbour.id}`);

    const id = action === 'insert' ? undefined : tenant.idle.shift();
    if (id && action === 'delete') {
      await send(tenant, 'DELETE', `id=eq.${id}`);
      tenant.expected.delete(id);
    } else {
      const [row] = id
        ? await send(tenant, 'PATCH', `id=eq.${id}`, { name })
        : await send(tenant, 'POST', '', { name });
      tenant.expected.set(row.id, name);
      tenant.idle.push(row.id);
    }
    tenant.sender.publish(`modules.${manifest.id}.${tenant.id}.items.changed`, {
      serial: tenant.published++,
    });
  }

  await Promise.all(
    Array.from({ length: AT_ONCE }, async () => {
      for (const [serial, [index, action]] of plan) await act(serial, index, action);
    }),
  );

  expect(answered).toBe(REQUESTS);
  for (const { id, rows, expected, listener, sender, published } of tenants) {
    expect(new Map((await rows('mymodule_items')).map((row) => [row.id, row.name]))).toEqual(expected);
    await expect.poll(() => listener.events.length).toBe(published);
    expect(new Set(listener.subjects())).toEqual(new Set([`modules.${manifest.id}.${id}.items.changed`]));
    for (const { socket } of [listener, sender]) socket.close();
  }
});
