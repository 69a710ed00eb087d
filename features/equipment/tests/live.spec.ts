import { LIMITS } from '../live/live-feed';
import { expect, test } from '@/e2e/support/fixtures';
import { gatewayOf } from '@/e2e/support/gateway';

const subscribed = (platform, ...channels) =>
  expect
    .poll(async () => (await gatewayOf(platform).sockets()).map((socket) => socket.channels.join()))
    .toEqual(channels);

test('the live view charts readings and lists alerts, in bounded memory', async ({
  openModule,
  platform,
  organization: { id },
}) => {
  const { send } = gatewayOf(platform);
  const app = await openModule({ page: '/live' });
  await expect(app.getByText('Connected')).toBeVisible();
  await subscribed(platform, 'telemetry,alerts');

  const flood = Array.from({ length: 3000 }, (_, index) => [
    { subject: `telemetry.${id}.device-${index % 30}`, data: { temperature: index } },
    { subject: `telemetry.${id}.pump`, data: { name: 'Pump', temperature: index / 10 } },
    { subject: `alerts.${id}.created`, data: { id: `a${index}`, message: `Alert ${index}` } },
  ]);
  const junk = [null, 'text', { temperature: 'hot', name: {} }].flatMap((data) => [
    { subject: `telemetry.${id}.pump`, data },
    { subject: `alerts.${id}.created`, data },
  ]);
  await send(...flood.flat(), ...junk, { subject: `alerts.${id}.resolved`, data: { id: 'a2999' } });

  await expect(app.getByRole('listitem').first()).toContainText('ResolvedAlert 2999');
  await expect(app.getByRole('listitem')).toHaveCount(LIMITS.alerts);
  await expect(app.getByRole('article')).toHaveCount(LIMITS.devices);
  const pump = app.getByRole('article').filter({ hasText: 'Pump' });
  await expect(pump).toContainText('299.9 °C');
  expect((await pump.locator('polyline').getAttribute('points')).split(' ')).toHaveLength(LIMITS.points);
});

test('a change appears in another tab, and one missed while offline appears on reconnecting', async ({
  openModule,
  context,
  page,
  platform,
  organization,
  allowErrors,
}) => {
  allowErrors(/WebSocket connection/);
  const watcher = await openModule();
  const editor = await openModule({ tab: await context.newPage() });
  await subscribed(platform, 'modules', 'modules');
  await editor.getByRole('button', { name: 'Add equipment' }).click();
  await editor.getByLabel('Name', { exact: true }).fill('From the other tab');
  await editor.getByRole('button', { name: 'Save' }).click();
  await expect(watcher.getByText('From the other tab')).toBeVisible();

  await page.getByLabel('Gateway down').check();
  await subscribed(platform);
  await organization.insert('mymodule_items', [{ name: 'While offline' }]);
  await page.getByLabel('Gateway down').uncheck();
  await expect(watcher.getByText('While offline')).toBeVisible();
});
