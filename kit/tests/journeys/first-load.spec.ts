import { readdirSync } from 'node:fs';
import { gatewayOf } from '@/e2e/support/gateway';
import { pickFile } from '@/e2e/support/transfer';
import { journeyTest as test, expect, names, ORDERS } from '../modules/generated';
import { builtText, watchBuiltFiles } from '../support/built-files';

test('forms, pickers and the row’s page are not in the list’s first load', async ({
  openModule,
  orders,
  page,
  platform,
}) => {
  const marks = ['Keep mine', 'Type to narrow the list', 'Open as a list', 'Nothing was deleted'];
  const marksIn = (texts) => marks.filter((mark) => texts.some((text) => text.includes(mark)));
  const built = readdirSync(`${platform.directory}/.next/static`, { recursive: true }).filter((path) =>
    path.endsWith('.js'),
  );
  expect(marksIn(built.map((path) => builtText(platform, `/_next/static/${path}`)))).toEqual(marks);

  const loaded = watchBuiltFiles(page, platform);
  await orders.add({ title: 'Oil change' });
  await expect(names(await openModule({ page: '/work-orders' }))).toHaveText(['Oil change']);
  await expect.poll(gatewayOf(platform).sockets).toHaveLength(1);
  expect(marksIn(loaded())).toEqual([]);
});

test('a list shows its rows without the import’s code, which loads when a file is picked', async ({
  openModule,
  orders,
  page,
  platform,
  request,
}) => {
  const hasPreview = (script) => script.includes('Rows that would be rejected');
  const hasTools = (script) => script.includes('Excel workbook (.xlsx)');
  const html = await (await request.get(`${platform.moduleUrl}/work-orders`)).text();
  const paths = [...new Set(html.match(/\/_next\/static\/[^"\\]+\.js/g))];
  const first = paths.map((path) => builtText(platform, path));
  expect(first.some((script) => script.includes(ORDERS))).toBe(true);
  expect(first.filter((script) => hasPreview(script) || hasTools(script))).toEqual([]);

  const loaded = watchBuiltFiles(page, platform);
  await orders.add({ title: 'Oil change' });
  const app = await openModule({ page: '/work-orders' });
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
  expect(loaded().some(hasTools)).toBe(true);
  expect(loaded().some(hasPreview)).toBe(false);
  await expect(await pickFile(app, 'Title\nA')).toBeVisible();
  expect(loaded().some(hasPreview)).toBe(true);
});

test('nothing moves when Import and Export arrive', async ({ openModule, orders, page, platform }) => {
  await orders.add({ title: 'Oil change' });
  const html = await (await fetch(`${platform.moduleUrl}/work-orders`)).text();
  for (const width of [1280, 390]) {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route(
      ({ pathname }) => pathname.startsWith('/_next/') && !html.includes(pathname),
      (route) => released.then(() => route.fallback()),
    );
    await page.setViewportSize({ width, height: 720 });
    const app = await openModule({ page: '/work-orders' });
    const parts = [app.getByRole('searchbox'), app.getByRole('button', { name: 'Filters' }), names(app)];
    const places = () => Promise.all(parts.map((part) => part.boundingBox()));
    await expect(app.getByRole('button', { name: 'Edit Oil change' })).toBeVisible();
    await expect(app.getByRole('button', { name: 'Export' })).toHaveCount(0);
    const before = await places();
    release();
    await expect(app.getByRole('button', { name: 'Import' })).toBeVisible();
    expect(await places()).toEqual(before);
  }
});
