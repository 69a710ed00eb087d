import { buildEmbedScript } from '../../embed/script';
import { openBareParent } from '../support/bare-parent';
import { expectAccessible } from '../support/fixtures';
import { leaveAlone, QUIET_TITLE } from './quiet';
import { checkLifecycle, expect, expectSignedIn, moduleWindow, testUnder, tokenFor } from './suite';

const test = testUnder('giggle', "export { giggleRequest, onGiggleNotice } from '@/lib/shell/hosts/giggle';");
const accessToken = (message) => ({ type: 'portal.send.access_token', message });
const appInfo = { type: 'portal.send.app_info', message: {} };

checkLifecycle(test, 'giggle', { message: accessToken });

test(QUIET_TITLE, async ({ page, platform, organization }) => {
  const token = await tokenFor(organization);
  const outcomes = await leaveAlone(page, {
    origin: platform.shellUrl,
    url: () => `${platform.moduleUrl}/probe`,
    token,
    hello: appInfo,
    signIn: (parent) => parent.send(accessToken(token)),
    unseen: ['WIDGET_READY'],
  });
  expect(outcomes).toEqual({
    signedOut: { seen: [], problem: 'signed-out' },
    signedIn: { seen: [], problem: null },
    expired: { seen: [], problem: 'signed-out' },
  });
});

test('literal messages: with no token it offers to sign in, and a token that is refused is named', async ({
  page,
  platform,
  organization,
  allowErrors,
}) => {
  allowErrors(/401/);
  await page.clock.install();
  const parent = await openBareParent(page, platform.shellUrl, `${platform.moduleUrl}/probe`);
  await parent.send(appInfo);
  await parent.delivered();
  await page.clock.runFor(5000);
  await expect(parent.app.getByRole('heading', { name: 'You are signed out' })).toBeVisible();
  await page.evaluate(() => heard.splice(0));
  await parent.app.getByRole('button', { name: 'Sign in' }).click();
  await expect.poll(parent.heard).toEqual([{ type: 'widget.request.login' }]);
  await parent.send({ type: 'portal.response.error', message: 'user already login' });
  await expect.poll(parent.heard).toEqual([{ type: 'widget.request.login' }, { type: 'WIDGET_READY' }]);

  await parent.send(accessToken(await tokenFor(organization, -60)));
  await expect(parent.app.getByRole('heading', { name: 'Your session was not accepted' })).toBeVisible();
  await parent.send(accessToken(await tokenFor(organization)));
  await expect(parent.app.getByTestId('probe')).toBeVisible();
});

test('literal messages: notices, requests one at a time, and signing out', async ({
  page,
  platform,
  organization,
}) => {
  const parent = await openBareParent(page, platform.shellUrl, `${platform.moduleUrl}/probe`);
  await expect.poll(parent.heard).toContainEqual({ type: 'WIDGET_READY' });
  await parent.send(accessToken(await tokenFor(organization)));
  await parent.send({ type: 'protal.send.subscribed_detail', message: { subscription_id: 's1' } });
  await expectSignedIn(page);

  const frame = moduleWindow(page);
  await frame.evaluate(() => {
    window.log = [];
    for (const type of ['subscribed_detail', 'credit_top_up_success', 'short_link'])
      own.onGiggleNotice(type, (value) => log.push(value));
    own.giggleRequest('top_up_credit', { min_value: 5 }).then(() => log.push('topped up'));
    shell.signIn().catch((error) => log.push(error.message));
  });
  const requests = async () =>
    (await parent.heard()).filter(({ type }) => type.startsWith('widget.request.'));
  await expect.poll(requests).toEqual([{ type: 'widget.request.top_up_credit', message: { min_value: 5 } }]);
  await parent.send({ type: 'portal.send.short_link', message: 'x'.repeat(2049) });
  await parent.send({ type: 'portal.send.credit_top_up_success', message: { amount: 5 } });
  await parent.send({ type: 'portal.response.ok', message: '' });
  await expect.poll(async () => (await requests()).at(-1).type).toBe('widget.request.login');
  await parent.send({ type: 'portal.response.error', message: 'user already login' });
  await expect
    .poll(() => frame.evaluate(() => log))
    .toEqual([{ subscription_id: 's1' }, { amount: 5 }, 'topped up', 'user already login']);

  await parent.send({ type: 'portal.send.remove_token' });
  await expect(parent.app.getByRole('heading', { name: 'You are signed out' })).toBeVisible();
});

test('the local portal shows a pop-up for each request, and signs out and in', async ({
  openModule,
  page,
}) => {
  const app = await openModule({ page: '/probe' });
  await expectSignedIn(page);
  const popUps = page.getByRole('dialog').getByRole('heading');
  await expect(popUps).toHaveCount(0);
  await moduleWindow(page).evaluate(async () => {
    await own.giggleRequest('send_token');
    await own.giggleRequest('send_token');
    await shell.signOut();
  });
  await expect(popUps).toHaveText([
    'Log out',
    'Send crypto from your wallet',
    'Send crypto from your wallet',
  ]);
  await expectAccessible(page);
  for (let open = 3; open > 0; open--) await page.getByRole('button', { name: 'Close' }).first().click();

  await app.getByRole('button', { name: 'Sign in' }).click();
  await expectSignedIn(page);
  await expect(popUps).toHaveText(['Log in']);
});

test('a site that frames the portal logs in and out of it', async ({ page, platform }) => {
  await openBareParent(page, platform.shellUrl, `${platform.moduleUrl}/api/health`);
  await moduleWindow(page).evaluate(() => {
    window.onmessage = ({ data }) => parent.postMessage({ ...data, type: `${data.type}_result` }, '*');
  });
  await page.addScriptTag({ content: buildEmbedScript() });
  const results = await page.evaluate(async () => {
    const portal = EmbedKit.gigglePortal(document.querySelector('iframe'));
    const login = portal.login('token');
    postMessage({ type: 'login_result', token: 'not from the portal' });
    return [await login, await portal.logout()];
  });
  expect(results).toEqual([{ type: 'login_result', token: 'token' }, { type: 'logout_result' }]);
});
