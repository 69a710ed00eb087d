import { expect, expectAccessible, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../modules/example';

const screen = (app, name) => app.getByRole('heading', { name });

test('outside a frame', async ({ page, platform, organization }) => {
  await page.goto(`${platform.moduleUrl}/?org_id=${organization.id}`);
  await expect(screen(page, 'Open this module from the Shell')).toBeVisible();
  await expectAccessible(page);
});

test('no org_id', async ({ openModule }) => {
  await expect(screen(await openModule({ org: '' }), 'No organization was given')).toBeVisible();
});

test('the Shell drops org_id from a frame that had one', async ({ openModule, page, platform }) => {
  const app = await openModule({ page: '/contract' });
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await page.locator('iframe').evaluate((frame, url) => (frame.src = url), platform.moduleUrl);
  await expect(screen(app, 'No organization was given')).toBeVisible();
});

test('a malformed org_id', async ({ openModule }) => {
  await expect(
    screen(await openModule({ org: "1' or true" }), 'The organization id is not valid'),
  ).toBeVisible();
});

test('a user who is not a member', async ({ openModule, allowErrors }) => {
  allowErrors(/403/);
  await expect(
    screen(await openModule({ user: 'none' }), 'You are not a member of this organization'),
  ).toBeVisible();
});

test('a member who is removed while working', async ({ openModule, organization, allowErrors }) => {
  allowErrors(/403/);
  await organization.insert('platform_notes', [{ text: 'at work' }]);
  const app = await openModule({ page: '/contract' });
  // A first read or a session check that was still on its way would bring the screen up before the click.
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await expect(app.getByTestId('notes')).toHaveText('at work');
  await organization.removeMembers();
  await app.getByRole('button', { name: 'Insert' }).click();
  await expect(screen(app, 'You are not a member of this organization')).toBeVisible();
});

for (const [fault, label] of [
  ['silent', 'Silent'],
  ['signed-out', 'Signed out'],
]) {
  test(`a ${fault} Shell ends the loading, and its later answer still signs in`, async ({
    openModule,
    organization,
    page,
  }) => {
    await organization.insert('platform_notes', [{ text: 'worth the wait' }]);
    const app = await openModule({ page: '/contract', faults: [fault] });
    await expect(screen(app, 'The Shell is not answering')).toBeVisible();
    await expect(app.getByTestId('auth')).toHaveText('signed out');
    await expectAccessible(moduleWindow(page));

    await page.getByLabel(label).uncheck();
    await expect(app.getByText('worth the wait')).toBeVisible();
  });
}

test('a slow Shell', async ({ openModule }) => {
  const app = await openModule({ page: '/contract', faults: ['slow'] });
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
});

test('a route that answers 401 for a reason of its own does not end the session', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/401/);
  const app = await openModule({ page: '/contract' });
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await page.route('**/api/picky', (route) => route.fulfill({ status: 401 }));
  expect(await moduleWindow(page).evaluate(async () => (await shellBridge.fetch('/api/picky')).status)).toBe(
    401,
  );
  await app.getByRole('button', { name: 'Insert' }).click();
  await expect(app.getByTestId('result')).toHaveText('saved');
});

test('a backend outage is not shown as signed out, and passes by itself', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/502/);
  await page.route('**/api/session', (route) =>
    route.fulfill({ status: 502, json: { code: 'backend_error' } }),
  );
  const app = await openModule({ page: '/contract' });
  await expect(screen(app, 'The server cannot be reached')).toBeVisible();
  await page.unrouteAll();
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
});
