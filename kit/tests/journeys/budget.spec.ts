import { buildBaseline, scriptKb } from '@/bench/builds';
import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../modules/example';

test('the first row needs only the page’s own scripts, and they are at most 45 kB above an empty Next page', async ({
  openModule,
  organization,
  platform,
  page,
}) => {
  test.setTimeout(180_000);
  const overFloor = scriptKb(platform.directory) - scriptKb(await buildBaseline('floor', {}));
  console.log(`The first load has ${overFloor.toFixed(2)} kB of script above an empty page.`);
  expect(overFloor).toBeLessThanOrEqual(45);

  const html = await (await fetch(platform.moduleUrl)).text();
  // Next needs the stylesheet in a <style> and in the page's data. A third copy is waste.
  expect(html.match(/--canvas:#0d1017/g)).toHaveLength(2);
  await page.route(
    ({ pathname }) => pathname.startsWith('/_next/') && !html.includes(`src="${pathname}"`),
    () => {},
  );
  await organization.insert('mymodule_items', [{ name: 'First' }]);
  await expect((await openModule()).getByRole('cell', { name: 'First', exact: true })).toBeVisible();
});

test('with the network down, a lost session is still explained', async ({
  openModule,
  allowErrors,
  page,
}) => {
  allowErrors(/ERR_INTERNET_DISCONNECTED/);
  const app = await openModule();
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
  await page.context().setOffline(true);
  await moduleWindow(page).evaluate(() => shellBridge.store.set({ problem: 'signed-out' }));
  await expect(app.getByText('Check your connection and that you are signed in.')).toBeVisible();

  await page.context().setOffline(false);
  await app.getByRole('button', { name: 'Try again' }).click();
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
});
