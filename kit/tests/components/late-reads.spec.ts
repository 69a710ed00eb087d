import manifest from '@/module.json' with { type: 'json' };
import { expect } from '@/e2e/support/components';
import { gatewayOf } from '@/e2e/support/gateway';
import { importFile } from '@/e2e/support/transfer';
import { componentTest as test } from '../modules/example';

test('an import shows though the look for an earlier one is still on its way', async ({
  openModule,
  network,
}) => {
  const read = await network.hold('GET', 'mymodule_jobs');
  const app = await openModule();
  await read.answered;
  await importFile(app, 'name\nDrill');
  await expect(app.getByText('Imported: 1. Rejected: 0.')).toBeVisible();
});

test('an added row shows though the first list is still on its way', async ({ openModule, network }) => {
  const read = await network.hold('GET', 'mymodule_items');
  const app = await openModule();
  await read.answered;
  await app.getByRole('button', { name: 'Add equipment' }).click();
  await app.getByLabel('Name', { exact: true }).fill('Drill');
  await app.getByRole('button', { name: 'Save' }).click();
  await expect(app.getByRole('cell', { name: 'Drill', exact: true })).toBeVisible();
});

test('another tab’s change is not lost behind a list that was read before it', async ({
  openModule,
  page,
  platform,
  organization,
  network,
}) => {
  const gateway = gatewayOf(platform);
  const heard = [];
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => heard.push(payload)));
  await page.clock.install();
  const read = await network.hold('GET', 'mymodule_items');
  const app = await openModule();
  await read.answered;
  await expect.poll(gateway.sockets).toMatchObject([{ channels: ['modules'] }]);

  await organization.insert('mymodule_items', [{ name: 'Drill' }]);
  await gateway.send({ subject: `modules.${manifest.id}.${organization.id}.items.changed`, data: {} });
  await expect.poll(() => heard.join()).toContain('items.changed');
  // Past the time for which events are batched.
  await page.clock.runFor(1000);
  read.release();
  await expect(app.getByRole('cell', { name: 'Drill', exact: true })).toBeVisible();
});
