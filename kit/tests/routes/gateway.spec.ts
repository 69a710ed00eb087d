import { MESSAGES_PER_SECOND } from '@/dev/gateway/server';
import { MAX_EVENT_BYTES } from '@/lib/events/wire';
import manifest from '@/module.json' with { type: 'json' };
import { expect } from '@/e2e/support/routes';
import { gatewayOf, openSocket } from '@/e2e/support/gateway';
import { signIn } from '@/e2e/support/supabase';
import { routeTest as base } from '../modules/example';

const test = base.extend({
  async connect({ platform }, use) {
    const opened = [];
    await use(async (...rest) => {
      const client = await openSocket(platform.gatewayUrl, ...rest);
      opened.push(client);
      return client;
    });
    for (const { socket } of opened) socket.close();
  },
});
const own = ({ id }, event) => `modules.${manifest.id}.${id}.${event}`;

test('a bad token or an outsider is refused', async ({ connect, sessions, organization }) => {
  for (const access_token of ['', { a: 1 }, `${sessions.alpha.access_token.slice(0, -6)}AAAAAA`]) {
    await expect(connect({ access_token }, organization.id)).rejects.toThrow('invalid_token');
  }
  for (const id of [organization.id, '*', undefined])
    await expect(connect(sessions.beta, id)).rejects.toThrow('not_a_member');
});

test('only the tenant’s own subjects and system events are delivered', async ({
  connect,
  sessions,
  platform,
  organization,
  otherOrganization,
}) => {
  const [ours, theirs] = [organization.id, otherOrganization.id];
  const client = await connect(sessions.both, ours, [
    'telemetry',
    'modules',
    'system',
    '>',
    `alerts ${theirs}`,
  ]);
  const wanted = ['system.health.gateway', `telemetry.${ours}.pump`];
  const unwanted = [
    `telemetry.${theirs}.${ours}`,
    `modules.${ours}.${theirs}.x`,
    `alerts.${theirs}.created`,
    `alerts.${ours}.created`,
    'telemetry',
    'system.other',
  ];
  await gatewayOf(platform).send(...[...unwanted, ...wanted].map((subject) => ({ subject })));
  await expect.poll(client.subjects).toEqual(wanted);
});

test('publishing is held to this module, this tenant, a size and a rate', async ({
  connect,
  sessions,
  organization,
  otherOrganization,
}) => {
  const client = await connect(sessions.both, organization.id, ['modules', 'telemetry']);
  const neighbour = await connect(sessions.beta, otherOrganization.id, ['modules']);
  const outside = [
    own(otherOrganization, 'x'),
    `modules.other.${organization.id}.x`,
    `telemetry.${organization.id}.x`,
    own(organization, '>'),
    own(organization, 'a b'),
    7,
  ];
  for (const subject of outside) client.publish(subject);
  client.publish(own(organization, 'big'), 'x'.repeat(MAX_EVENT_BYTES));
  client.publish(own(organization, 'fine'));
  await expect.poll(client.subjects).toEqual([own(organization, 'fine')]);
  expect(client.refusals).toHaveLength(outside.length + 1);

  for (let count = 0; count < MESSAGES_PER_SECOND * 5; count++) client.publish(own(organization, 'flood'));
  await expect.poll(() => client.refusals.at(-1)).toContain('events a second');
  client.publish(own(organization, 'huge'), 'x'.repeat(MAX_EVENT_BYTES * 2));
  await expect.poll(() => client.socket.connected).toBe(false);
  expect(neighbour.events).toEqual([]);
});

test('a socket is dropped when its token expires, or its user is removed', async ({
  connect,
  sessions,
  platform,
  organization,
  otherOrganization,
}) => {
  // In this order, only the token's own timer can drop the later socket first.
  const removed = await connect(sessions.alpha, organization.id);
  const expiring = await connect(await signIn(platform.supabaseUrl, 'beta', 2), otherOrganization.id);
  const order = [];
  expiring.socket.on('disconnect', () => order.push('expired'));
  removed.socket.on('disconnect', () => order.push('removed'));
  await organization.removeMembers();
  await expect.poll(() => order).toEqual(['expired', 'removed']);
});
