import { readFileSync } from 'node:fs';
import { gatewayOf } from '@/e2e/support/gateway';
import { adminClient } from '@/e2e/support/supabase';
import { orThrow } from '@/lib/data/tables';
import { ASSETS, componentTest as test, expect, formIn } from '../modules/generated';

test('a generated choice has its tone and a sign of it, and one page has no pager', async ({
  openModule,
  orders,
}) => {
  await orders.add({ title: 'A', status: 'open' }, { title: 'B', status: 'done' });
  const app = await openModule({ page: '/work-orders?sort=title' });
  const signs = app.locator('td[data-label=Status] svg');
  await expect(app.locator('td[data-label=Status]')).toHaveText(['Open', 'Done']);
  await expect(signs).toHaveCount(2);
  const [open, done] = await signs.evaluateAll((all) =>
    all.map((sign) => ({ colour: getComputedStyle(sign).color, shape: sign.innerHTML })),
  );
  expect(open!.colour).not.toBe(done!.colour);
  expect(open!.shape).not.toBe(done!.shape);
  await expect(app.getByRole('navigation', { name: 'Pages' })).toHaveCount(0);
});

test('on a phone an empty value takes no line of its card', async ({ openModule, orders, page }) => {
  await orders.add({ title: 'A' }, { title: 'B', due_on: '2026-03-31' });
  await page.setViewportSize({ width: 390, height: 720 });
  const rows = (await openModule({ page: '/work-orders?sort=title' })).locator('tbody tr');
  await expect(rows).toHaveCount(2);
  const [bare, dated] = await rows.evaluateAll((all) => all.map((row) => row.clientHeight));
  expect(dated - bare).toBeGreaterThan(15);
});

test('a picture has a thumbnail, which is read only once its row is in sight', async ({
  openModule,
  organization,
  page,
}) => {
  const picture = { name: 'shell.png', type: 'image/png', content: readFileSync('docs/document.png') };
  const photos = {
    0: await organization.upload(picture),
    1: await organization.upload({ name: 'notes.txt' }),
    2: await organization.upload({ ...picture, content: 'Not a picture' }),
    49: await organization.upload(picture),
  };
  await organization.insert(
    'mymodule_remarks',
    Array.from({ length: 50 }, (_, index) => ({ title: `${100 + index}`, photo: photos[index] ?? null })),
  );
  const read: string[] = [];
  page.on('request', (request) => {
    if (request.method() === 'GET') read.push(...request.url().split('/mymodule_files/').slice(1));
  });
  const app = await openModule({ page: '/remarks?sort=title' });
  const rows = app.locator('tbody tr');
  const widthIn = (row) => row.locator('img').evaluate((image) => image.naturalWidth);
  await expect.poll(() => widthIn(rows.first())).toBe(96);
  await expect.poll(() => read.toSorted()).toEqual([photos[0].path, photos[2].path].sort());
  expect((await rows.first().boundingBox())!.height).toBeCloseTo(
    (await rows.nth(5).boundingBox())!.height,
    -0.5,
  );

  await rows.last().scrollIntoViewIfNeeded();
  await expect.poll(() => widthIn(rows.last())).toBe(96);
  await rows.first().scrollIntoViewIfNeeded();
  await expect(rows.locator('img')).toHaveCount(2);
  expect(read).toHaveLength(3);
});

test('a parent’s page follows a change to its rows, without the gateway and on a colleague’s screen', async ({
  openModule,
  orders,
  context,
  page,
  platform,
}) => {
  const address = `/assets/${orders.asset.id}`;
  const colleague = await openModule({ page: address, tab: await context.newPage() });
  // This tab can send events, but hears none, not even its own.
  await page.routeWebSocket(/socket\.io/, (socket) =>
    socket.connectToServer().onMessage((message) => {
      if (!String(message).includes('.changed')) socket.send(message);
    }),
  );
  const app = await openModule({ page: address });
  const { field, press } = formIn(app);
  await expect
    .poll(gatewayOf(platform).sockets)
    .toMatchObject([{ channels: ['modules'] }, { channels: ['modules'] }]);
  await app.getByRole('region', { name: 'Work orders' }).getByRole('button', { name: 'Add' }).click();
  await field('Title').fill('Paint');
  // As a trigger that keeps a total would.
  await orThrow(
    adminClient(platform.supabaseUrl).from(ASSETS).update({ weight: 4321 }).eq('id', orders.asset.id),
  );
  await press('Save');
  await expect(app.getByText('4321')).toBeVisible();
  await expect(colleague.getByText('4321')).toBeVisible();
});
