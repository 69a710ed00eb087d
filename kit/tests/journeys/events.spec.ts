import { expect } from '@/e2e/support/fixtures';
import { gatewayOf } from '@/e2e/support/gateway';
import { journeyTest as base } from '../modules/example';

const test = base.extend({
  async live({ openModule, platform, organization }, use) {
    const gateway = gatewayOf(platform);
    /** Resolves to the id of the one socket, once it is subscribed and is not `previous`. */
    async function subscribed(previous) {
      let sockets;
      async function look() {
        sockets = await gateway.sockets();
        return sockets.map(({ id, channels }) => (id === previous ? 'the previous socket' : channels.join()));
      }
      await expect.poll(look, { intervals: [50], timeout: 30_000 }).toEqual(['telemetry,modules']);
      return sockets[0].id;
    }
    const reading = (device) => gateway.send({ subject: `telemetry.${organization.id}.${device}` });
    await use({
      ...gateway,
      subscribed,
      reading,
      open: (options) => openModule({ page: '/contract', ...options }),
    });
  },
});

test('events arrive, and the other organization’s never do', async ({ live, otherOrganization }) => {
  const app = await live.open({ user: 'both' });
  await live.subscribed();
  await live.send(
    { subject: `telemetry.${otherOrganization.id}.theirs` },
    { subject: `modules.x.${otherOrganization.id}.theirs` },
  );
  await live.reading('ours');
  await app.getByLabel('Draft').fill('hello');
  await app.getByRole('button', { name: 'Publish' }).click();
  await expect(app.getByTestId('events')).toHaveText('ours {}; said "hello"');
});

test('after the gateway restarts, events resume once each, and a queued publish goes out', async ({
  live,
  page,
  allowErrors,
}) => {
  allowErrors(/WebSocket connection/);
  const app = await live.open();
  const first = await live.subscribed();
  await page.getByLabel('Gateway down').check();
  await expect(app.getByTestId('connected')).toHaveText('false');
  await app.getByLabel('Draft').fill('queued');
  await app.getByRole('button', { name: 'Publish' }).click();

  await page.getByLabel('Gateway down').uncheck();
  await live.subscribed(first);
  await expect(app.getByTestId('events')).toHaveText('said "queued"');
  await live.reading('one');
  await live.reading('two');
  await expect(app.getByTestId('events')).toHaveText('said "queued"; one {}; two {}');
});

test('after the token expires, events resume once each', async ({ live, page }) => {
  const app = await live.open({ faults: ['short-lived'] });
  const second = await live.subscribed(await live.subscribed());
  await page.getByLabel('Short-lived tokens').uncheck();
  await live.subscribed(second);
  await live.reading('one');
  await live.reading('two');
  await expect(app.getByTestId('events')).toHaveText('one {}; two {}');
});

test('another user gets a new socket; the last user and the frame take it with them', async ({
  live,
  page,
}) => {
  const app = await live.open();
  const first = await live.subscribed();
  await page.getByLabel('User').selectOption('both');
  await live.subscribed(first);

  await app.getByRole('link', { name: 'About' }).click();
  await expect.poll(live.sockets).toEqual([]);

  await page.getByRole('button', { name: 'Reload frame' }).click();
  await live.subscribed();
  await page.getByRole('link', { name: 'Dashboard' }).click();
  await expect.poll(live.sockets).toEqual([]);
});

test('the Shell sends an event, and logs it', async ({ live, page, allowErrors }) => {
  allowErrors(/400.*dev\/events/);
  const app = await live.open();
  await live.subscribed();
  await page.getByLabel('Data').fill('{"temperature":7}');
  await page.getByLabel('Subject').fill('telemetry.{org}.*');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByRole('alert')).toContainText('A subject has no *');

  await page.getByLabel('Subject').fill('telemetry.{org}.probe');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(app.getByTestId('events')).toHaveText('probe {"temperature":7}');
  await expect(page.getByRole('list', { name: 'Events' })).toContainText('telemetry.‹org›.probe');
});

test('Socket.io is in no script that a page starts with', async ({ platform, request }) => {
  const html = await (await request.get(`${platform.moduleUrl}/contract`)).text();
  const scripts = new Set(html.match(/\/_next\/static\/[\w./~-]+\.js/g));
  expect(scripts.size).toBeGreaterThan(2);
  for (const script of scripts)
    expect(await (await request.get(platform.moduleUrl + script)).text()).not.toContain(
      'io server disconnect',
    );
});
