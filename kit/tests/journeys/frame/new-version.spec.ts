import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALPHA } from '@/dev/backend/accounts';
import { chooseAppearance } from '@/e2e/support/appearance';
import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { loseChunk } from '@/e2e/support/lose-chunk';
import { pickFile } from '@/e2e/support/transfer';
import { test } from './deployment';

const button = (app, name) => app.getByRole('button', { name, exact: true });
const isChunk = (path) => path.startsWith('/_next/static/');

async function openList(openModule, options = {}) {
  const app = await openModule(options);
  await expect(button(app, 'Export')).toBeVisible();
  return app;
}

async function openOwnPage(openModule, page, options = {}) {
  const app = await openModule({ page: '/own', ...options });
  await app.getByLabel('Note').fill('Half a thought');
  await moduleWindow(page).waitForFunction(() => shellBridge.store.get().user);
  return app;
}

test('a form opens after a deployment, on the same row, search, theme and language', async ({
  front,
  openModule,
  organization,
}) => {
  await organization.insert('mymodule_items', [{ name: 'Pump' }, { name: 'Pump house' }, { name: 'Fan' }]);
  const app = await openList(openModule);
  await app.getByRole('searchbox').fill('pump');
  await chooseAppearance(app, 'Switch to the light theme');
  await chooseAppearance(app, 'Polski');
  await expect(app.getByRole('link', { name: 'Fan' })).toHaveCount(0);

  front.serves = 'new';
  await button(app, 'Edytuj: Pump').click();
  await expect(app.getByRole('dialog').getByLabel('Nazwa', { exact: true })).toHaveValue('Pump');
  await expect(app.locator('input[type=search]')).toHaveValue('pump');
  await expect(app.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(front.loads).toEqual(['/', '/']);
});

test('an author’s page keeps its text, and no password; then nothing of it is left in the frame’s name', async ({
  front,
  openModule,
  organization,
  page,
}) => {
  const app = await openOwnPage(openModule, page);
  await app.getByLabel('Secret').fill('hunter2');
  front.serves = 'new';
  await button(app, 'Show the chart').click();
  await expect(app.getByText('The new chart')).toBeVisible();
  await expect(app.getByTestId('note')).toHaveText('Half a thought');
  await expect(app.getByLabel('Secret')).toHaveValue('');
  const [name, handover] = await moduleWindow(page).evaluate(() => [
    window.name,
    JSON.stringify(frameReload.handover),
  ]);
  expect(name).toBe(`org_id=${organization.id}`);
  expect(handover).not.toContain('eyJ');
  expect(front.loads).toEqual(['/own', '/own']);
});

test('a half-filled form comes back, and saves', async ({ front, openModule, organization, page }) => {
  const [pump] = await organization.insert('mymodule_items', [{ name: 'Pump' }]);
  const app = await openList(openModule, { page: '/service-visits' });
  await app.getByRole('button', { name: /^Add/ }).click();
  await app.getByRole('dialog').getByRole('combobox', { name: 'Item' }).fill('Pu');
  await app.getByRole('option', { name: 'Pump' }).click();
  await app.getByRole('dialog').getByLabel('Summary').fill('Bring a ladder');
  await app.getByRole('dialog').getByLabel('Visited on').fill('2026-01-05');

  front.serves = 'new';
  await loseChunk(moduleWindow(page));
  await expect(app.getByRole('dialog').getByLabel('Summary')).toHaveValue('Bring a ladder');
  await button(app, 'Save').click();
  await expect
    .poll(() => organization.rows('mymodule_service_visits'))
    .toMatchObject([{ item_id: pump.id, summary: 'Bring a ladder' }]);
});

test('a picked file reaches its preview', async ({ front, openModule }) => {
  const app = await openList(openModule);
  front.serves = 'new';
  const dialog = await pickFile(app, 'name\nŻuraw');
  await expect(dialog.getByRole('cell', { name: 'Żuraw' })).toBeVisible();
  expect(front.loads).toHaveLength(2);
});

test('a link leads into the new version, with the chosen theme', async ({
  front,
  openModule,
  organization,
}) => {
  const [pump] = await organization.insert('mymodule_items', [{ name: 'Pump' }]);
  const app = await openList(openModule);
  await chooseAppearance(app, 'Switch to the light theme');
  front.serves = 'new';
  await app.getByRole('link', { name: 'Pump' }).click();
  await expect(app.getByRole('heading', { name: 'Pump' })).toBeVisible();
  await expect(app.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(front.loads).toEqual(['/', `/items/${pump.id}`]);
});

test('a deployment between a page and its scripts', async ({ front, openModule }) => {
  front.serves = (path) => (front.loads.length === 1 && path.startsWith('/?') ? 'old' : 'new');
  await openList(openModule);
  expect(front.loads).toHaveLength(2);
});

test('pointing at a button reloads nothing', async ({ front, openModule, page }) => {
  const app = await openList(openModule);
  front.serves = 'new';
  // The bundler asks twice.
  let misses = 0;
  const missed = page.waitForEvent('response', (response) => response.status() === 404 && ++misses === 2);
  await button(app, 'Add equipment').hover();
  await missed;
  expect(front.loads).toHaveLength(1);
});

test('a deployment that lacks its own chunks gets one reload, and then the user decides', async ({
  front,
  openModule,
  page,
}) => {
  const app = await openOwnPage(openModule, page);
  const html = await moduleWindow(page).content();
  // The old pages and the scripts that they name, and no other chunk.
  front.serves = (path) => (isChunk(path) && !html.includes(path) ? 'new' : 'old');
  await Promise.all([page.waitForEvent('framenavigated'), button(app, 'Show the chart').click()]);
  await button(app, 'Show the chart').click();
  await expect(button(app, 'Try again')).toBeVisible();
  expect(front.loads).toHaveLength(2);

  // The build's name stays the old one, so that only the press can reload.
  front.serves = (path) => (path === '/api/health' ? 'old' : 'new');
  await button(app, 'Try again').click();
  await expect(app.getByText('The new chart')).toBeVisible();
  await expect(app.getByTestId('note')).toHaveText('Half a thought');
});

test('with the server down there is no reload, and the text waits for it', async ({
  front,
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/502/);
  const app = await openOwnPage(openModule, page);
  front.isDown = true;
  await button(app, 'Show the chart').click();
  await expect(app.getByText('The server did not answer')).toBeVisible();
  await Promise.all([page.waitForResponse('**/api/health'), button(app, 'Try again').click()]);
  expect(front.loads).toHaveLength(1);

  front.isDown = false;
  await button(app, 'Try again').click();
  await expect(app.getByTestId('note')).toHaveText('Half a thought');
});

test('one user’s text is not given to another', async ({ front, openModule, page }) => {
  const app = await openOwnPage(openModule, page, { org: ALPHA.id });
  // The Shell changes its user while the new page is on its way.
  await page.route('**/own?*', async (route) => {
    const signedIn = page.waitForResponse('**/auth/v1/token*');
    await page.getByLabel('User').selectOption('both');
    await (await signedIn).finished();
    await route.continue();
  });
  front.serves = 'new';
  await Promise.all([page.waitForEvent('framenavigated'), button(app, 'Show the chart').click()]);
  await moduleWindow(page).waitForFunction(
    () => window.shellBridge?.store.get().user?.email === 'both@example.test',
  );
  expect(await moduleWindow(page).evaluate(() => frameReload.handover.parts.work.values)).toEqual({
    ',Note': 'Half a thought',
  });
  await button(app, 'Show the chart').click();
  await expect(app.getByText('The new chart')).toBeVisible();
  await expect(app.getByLabel('Note')).toHaveValue('');
});

test('a root layout that fails on the server gets the module’s own page', async ({
  front,
  openModule,
  allowErrors,
  nextVersion,
}) => {
  const flag = join(nextVersion.directory, 'fail');
  writeFileSync(flag, '');
  allowErrors(/500/, /Server Components render|React error #441/);
  front.serves = 'new';
  const app = await openModule({ page: '/own/gone' });
  await expect(app.getByRole('heading', { name: 'The module has stopped' })).toBeVisible();
  await expect(app.locator('body')).toHaveCSS('background-color', /^rgb\(\d\d?, \d\d?, \d\d?\)$/);
  rmSync(flag);
  await button(app, 'Go to the start page').click();
  await expect(button(app, 'Export')).toBeVisible();
});
