import { execSync } from 'node:child_process';
import { gatewayOf } from '@/e2e/support/gateway';
import { button, componentTest as test, expect, WORK } from '../modules/plant-desk';

test('an admin makes a key, sees it once with a line that works, and revokes it', async ({
  openModule,
  page,
}) => {
  const ofMember = await openModule({ page: '/api-keys', user: 'member' });
  await expect(ofMember.getByText('Only an admin')).toBeVisible();
  await expect(ofMember.locator('nav [href="/api-keys"]')).toHaveCount(0);
  const app = await openModule({ page: '/api-keys' });
  await expect(app.getByRole('link', { name: 'API keys' })).toHaveAttribute('aria-current', 'page');
  await button(app, 'Add key').click();
  await page.keyboard.type('Warehouse');
  await app.getByLabel('Read-only').check();
  await button(app, 'Save').click();
  const key = await app.getByLabel('Key', { exact: true }).inputValue();
  const line = await app.getByLabel('Try it', { exact: true }).inputValue();
  const curl = () => JSON.parse(execSync(`${line} --silent --noproxy "*"`, { encoding: 'utf8' }));
  expect(curl()).toEqual([]);

  await button(app, 'Done').click();
  await expect(app.getByRole('listitem').filter({ hasText: 'Warehouse' })).toContainText(
    `${key.slice(-4)}Read-only`,
  );
  expect(await app.locator('body').innerHTML()).not.toContain(key);
  await button(app, 'Revoke Warehouse').click();
  await button(app.getByRole('dialog'), 'Revoke').click();
  await expect(app.getByText('No keys yet')).toBeVisible();
  expect(curl()).toMatchObject({ code: 'invalid_key' });
});

test('a key’s row shows in an open list, and its history names the key', async ({
  openModule,
  platform,
  addKey,
}) => {
  const { key } = await addKey({ name: 'ERP' });
  const app = await openModule({ page: '/work-orders' });
  await expect(app.getByText('Nothing here yet')).toBeVisible();
  const added = await fetch(`${platform.moduleUrl}/api/db/${WORK}`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${key}` },
    body: JSON.stringify({ title: 'Leak' }),
  });
  expect(added.status).toBe(201);
  await app.getByRole('link', { name: 'Leak' }).click({ timeout: 30_000 });
  await expect(app.getByRole('region', { name: 'History' })).toContainText('ERP (API key)');
});

test('two pages that hear three alerts make three work orders', async ({
  openModule,
  organization,
  platform,
  context,
}) => {
  const gateway = gatewayOf(platform);
  await openModule({ page: '/alerts' });
  await openModule({ page: '/alerts', tab: await context.newPage() });
  await expect
    .poll(async () => (await gateway.sockets()).filter(({ channels }) => channels.includes('alerts')).length)
    .toBe(2);
  const statuses = [];
  context.on(
    'response',
    (response) => response.request().method() === 'POST' && statuses.push(response.status()),
  );
  await gateway.send(
    ...['a', 'b', 'c'].map((id) => ({
      subject: `alerts.${organization.id}.created`,
      data: { id, device: 'Press' },
    })),
  );
  await expect.poll(() => statuses.toSorted()).toEqual([200, 200, 200, 201, 201, 201]);
  expect(await organization.rows(WORK)).toHaveLength(3);
});
