import { openBareParent } from '@/e2e/support/bare-parent';
import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../modules/example';

const REQUEST = { type: 'REQUEST_AUTH_SESSION' };
const answer = ({ access_token, refresh_token }) => ({
  type: 'AUTH_SESSION',
  payload: { access_token, refresh_token },
});
const frameUrl = (platform, organization, path = '/contract') =>
  `${platform.moduleUrl}${path}?org_id=${organization.id}`;

function sessionChecks(page) {
  const sent = [];
  page.on('request', (request) => {
    if (request.url().endsWith('/api/session')) sent.push(request.headers().authorization);
  });
  return sent;
}

const alwaysAnswer = (page, message) =>
  page.evaluate((message) => {
    window.onmessage = () => frames[0].postMessage(message, '*');
  }, message);

/** Like a browser that does not tell a frame who its parent is. */
const hideAncestors = (page) =>
  page.addInitScript(() => Object.defineProperty(DOMStringList.prototype, 'item', { value: () => null }));

test('the request repeats until a parent that loaded late answers', async ({
  page,
  platform,
  organization,
  sessions,
}) => {
  const parent = await openBareParent(page, platform.shellUrl, frameUrl(platform, organization));
  await expect.poll(async () => (await parent.heard()).slice(0, 3)).toEqual([REQUEST, REQUEST, REQUEST]);
  await parent.send(answer(sessions.alpha));
  await expect(parent.app.getByTestId('auth')).toHaveText('alpha@example.test');
});

test('a subdomain wildcard is trusted', async ({ page, platform, organization, sessions }) => {
  const origin = platform.shellUrl.replace('localhost', 'eu.shell.localhost');
  const parent = await openBareParent(page, origin, frameUrl(platform, organization));
  await parent.send(answer(sessions.alpha));
  await expect(parent.app.getByTestId('auth')).toHaveText('alpha@example.test');
});

test('a sibling frame and malformed messages are ignored', async ({
  page,
  platform,
  organization,
  sessions,
}) => {
  const checks = sessionChecks(page);
  const parent = await openBareParent(page, platform.shellUrl, frameUrl(platform, organization));
  await parent.sendFromSibling(answer(sessions.both));
  const { payload } = answer(sessions.both);
  const wrongTokens = [7, '', 'a\nb', ['x'], 'x'.repeat(9000)].map((access_token) =>
    answer({ access_token }),
  );
  for (const message of [
    null,
    'AUTH_SESSION',
    { type: 'AUTH_SESSION' },
    { type: 'OTHER', payload },
    ...wrongTokens,
  ]) {
    await parent.send(message);
  }

  await parent.send(answer(sessions.alpha));
  await expect(parent.app.getByTestId('auth')).toHaveText('alpha@example.test');
  expect(checks).toEqual([`Bearer ${sessions.alpha.access_token}`]);
});

test('frame-ancestors keeps an untrusted page from framing the module at all', async ({
  page,
  platform,
  organization,
  allowErrors,
}) => {
  allowErrors(/frame-ancestors/);
  const refusal = page.waitForEvent('console', (message) => message.text().includes('frame-ancestors'));
  const parent = await openBareParent(
    page,
    platform.shellUrl.replace('localhost', 'other.localhost'),
    frameUrl(platform, organization),
  );
  await refusal;
  expect(await parent.heard()).toEqual([]);
});

// frame-ancestors lets the module's own origin frame it, and that origin is not trusted.
test.describe('past frame-ancestors', () => {
  for (const hidesParent of [false, true]) {
    test(`an untrusted parent is not believed (${hidesParent ? 'unnamed' : 'named'} by the browser)`, async ({
      page,
      platform,
      organization,
      sessions,
    }) => {
      if (hidesParent) await hideAncestors(page);
      const checks = sessionChecks(page);
      const parent = await openBareParent(page, platform.moduleUrl, frameUrl(platform, organization));
      await parent.send(answer(sessions.alpha));
      await parent.delivered();
      await expect(
        parent.app.getByRole('heading', { name: 'This page is not a trusted Shell' }),
      ).toBeVisible();

      await moduleWindow(page).evaluate(() => {
        shellBridge.host.commands.navigate('/secret');
        parent.postMessage('last', '*');
      });
      await expect.poll(parent.heard).toContain('last');
      const heard = await parent.heard();
      expect(heard.filter((message) => message.type !== REQUEST.type)).toEqual(['last']);
      expect(heard.length > 1).toBe(hidesParent);
      expect(checks).toEqual([]);
    });
  }
});

test('a rejected token gets its screen, and a good one afterwards signs in', async ({
  page,
  platform,
  organization,
  sessions,
  allowErrors,
}) => {
  allowErrors(/401/);
  const parent = await openBareParent(page, platform.shellUrl, frameUrl(platform, organization));
  const forged = answer({
    access_token: `${sessions.alpha.access_token.slice(0, -6)}AAAAAA`,
    refresh_token: 'x',
  });
  await alwaysAnswer(page, forged);
  await expect(parent.app.getByRole('heading', { name: 'Your session was not accepted' })).toBeVisible();

  await page.evaluate(() => {
    window.onmessage = null;
  });
  await parent.send(answer(sessions.alpha));
  await expect(parent.app.getByTestId('auth')).toHaveText('alpha@example.test');
});

test('a write that waits for a renewal is never sent as the next user', async ({
  page,
  platform,
  organization,
  sessions,
  allowErrors,
}) => {
  allowErrors(/401/);
  const parent = await openBareParent(page, platform.shellUrl, frameUrl(platform, organization));
  await parent.send(answer(sessions.alpha));
  await expect(parent.app.getByTestId('auth')).toHaveText('alpha@example.test');

  await page.route('**/api/db/platform_notes', (route) => route.fulfill({ status: 401, json: {} }), {
    times: 1,
  });
  await alwaysAnswer(page, answer(sessions.both));
  const status = await moduleWindow(page).evaluate(async () => {
    return (await shellBridge.fetch('/api/db/platform_notes', { method: 'POST', body: '{}' })).status;
  });
  expect(status).toBe(401);
  expect(await organization.rows('platform_notes')).toEqual([]);
});

test('the token goes to no other origin', async ({ openModule, page, platform }) => {
  const app = await openModule({ page: '/contract' });
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  const attempt = moduleWindow(page).evaluate(
    (url) => shellBridge.fetch(url),
    `${platform.shellUrl}/dev/config`,
  );
  await expect(attempt).rejects.toThrow('The token goes only to this module and its Supabase');
});
