import { expect, expectAccessible, moduleWindow, test } from './support/fixtures';

const page = '/contract';

test('a page written from the platform’s API table signs in, reads and writes', async ({
  openModule,
  organization,
  otherOrganization,
}) => {
  await otherOrganization.insert('platform_notes', [{ text: 'theirs' }]);
  const app = await openModule({ page, user: 'both' });
  await expect(app.getByTestId('auth')).toHaveText('both@example.test');
  await expect(app.getByTestId('organization')).toHaveText(organization.id);

  await app.getByRole('button', { name: 'Remove' }).click();
  await expect(app.getByTestId('result')).toHaveText('The filter on "id" is undefined.');

  for (const [action, text] of [
    ['Insert', 'first'],
    ['Update', 'second'],
  ]) {
    await app.getByLabel('Draft').fill(text);
    await app.getByRole('button', { name: action }).click();
    await expect(app.getByTestId('notes')).toHaveText(text);
  }
  await app.getByRole('button', { name: 'Use the client' }).click();
  await expect(app.getByTestId('result')).toHaveText(
    '1 1 true both@example.test both@example.test supabase.auth.refreshSession is not available: the Shell owns the session.',
  );
  await app.getByRole('button', { name: 'Remove' }).click();
  await expect(app.getByTestId('notes')).toBeEmpty();
  expect(await organization.rows('platform_notes')).toEqual([]);
});

test('navigateShell moves the Shell, which removes the frame; coming back starts afresh', async ({
  openModule,
  page: tab,
}) => {
  const app = await openModule({ page });
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await app.getByLabel('Draft').fill('left behind');
  await app.getByRole('button', { name: 'Leave' }).click();

  await expect(tab).toHaveURL(/\/admin\/settings/);
  await expect(tab.locator('iframe')).toHaveCount(0);
  await expect(tab.getByRole('list', { name: 'Messages' })).toContainText(
    '{"type":"navigate","path":"/admin/settings"}',
  );

  await tab.goBack();
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await expect(app.getByLabel('Draft')).toHaveValue('');
});

test('org_id survives a link and a reload, with storage blocked', async ({
  openModule,
  organization,
  page: tab,
}) => {
  await tab.addInitScript(() => {
    if (parent === window) return;
    const blocked = {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, blocked);
    Object.defineProperty(document, 'cookie', blocked);
  });
  const app = await openModule({ page });
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await app.getByRole('link', { name: 'About' }).click();
  await expect(app.getByRole('heading', { name: 'About' })).toBeVisible();

  await Promise.all([
    tab.waitForResponse('**/api/session'),
    moduleWindow(tab).evaluate(() => location.reload()),
  ]);
  await expect(app.getByText(organization.id)).toBeVisible();
  await expect(app.getByText('alpha@example.test')).toBeVisible();
});

test('another user’s session clears everything of the first', async ({
  openModule,
  organization,
  page: tab,
}) => {
  await organization.insert('platform_notes', [{ text: 'for members' }]);
  const app = await openModule({ page });
  await expect(app.getByTestId('notes')).toHaveText('for members');
  await app.getByLabel('Draft').fill('private');

  await tab.route('**/api/db/**', (route) => route.fulfill({ json: [] }));
  await tab.getByLabel('User').selectOption('both');
  await expect(app.getByTestId('auth')).toHaveText('both@example.test');
  await expect(app.getByLabel('Draft')).toHaveValue('');
  await expect(app.getByTestId('notes')).toBeEmpty();
});

test('the Shell’s switchers open the seeded organizations', async ({
  openModule,
  platform,
  page: tab,
  request,
}) => {
  const { organizations } = await (await request.get(`${platform.shellUrl}/dev/config`)).json();
  const app = await openModule({ page, user: 'both', org: organizations[0].id });
  await tab.getByLabel('Organization').selectOption('Beta');
  await expect(app.getByTestId('organization')).toHaveText(organizations[1].id);
  await tab.getByRole('button', { name: '360 px' }).click();
  await expect.poll(() => moduleWindow(tab).evaluate(() => innerWidth)).toBe(360);
  await expectAccessible(tab);
});
