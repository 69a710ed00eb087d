import manifest from '@/module.json' with { type: 'json' };
import { openSocket } from '@/e2e/support/gateway';
import { expect, test } from './cluster';

test('an event published through one gateway reaches its tenant on the other, also after NATS restarts', async ({
  cluster: { gateways, nats, session, newOrganization },
}) => {
  const [ours, theirs] = [await newOrganization(), await newOrganization()];

  async function exchangeEvents(name) {
    const subjectOf = ({ id }) => `modules.${manifest.id}.${id}.${name}`;
    const listeners = await Promise.all(
      [ours, theirs].map(({ id }) => openSocket(gateways[1].url, session, id, ['modules'])),
    );
    const senders = await Promise.all(
      [ours, theirs].map(({ id }) => openSocket(gateways[0].url, session, id)),
    );
    for (const [index, organization] of [ours, theirs].entries()) {
      senders[index].publish(subjectOf(organization), { text: 'żółć' });
      await expect
        .poll(() => listeners[index].events)
        .toMatchObject([{ subject: subjectOf(organization), data: { text: 'żółć' } }]);
    }
    expect(listeners.map(({ events }) => events.length)).toEqual([1, 1]);
    return [...senders, ...listeners];
  }

  const sockets = await exchangeEvents('before');
  await nats.stop();
  await expect
    .poll(() => {
      sockets[0].publish(`modules.${manifest.id}.${ours.id}.lost`);
      return sockets[0].refusals;
    })
    .toContain('the bus is down');
  await nats.start();
  // The gateways drop their sockets once NATS is back, which is what tells a module to read its data again.
  await expect.poll(() => sockets.some(({ socket }) => socket.connected)).toBe(false);
  for (const { socket } of await exchangeEvents('after')) socket.close();
});
