import manifest from '../../module.json' with { type: 'json' };
import { openBareParent } from '../support/bare-parent';
import { checkLifecycle, expect, expectSignedIn, moduleWindow, testUnder, tokenFor } from './suite';

const test = testUnder(
  'bridgewise',
  "export { bridgewiseLaunch, emitToBridgewise, readBridgewiseParameter } from '@/lib/shell/hosts/bridgewise';",
);
const path = (token, more = '') => `/en/acme/probe?accessToken=${token}${more}`;
const eventsOf = async (parent, type) =>
  (await parent.heard()).map((text) => JSON.parse(text)).filter((event) => event.type === type);

checkLifecycle(test, 'bridgewise', { path });

test('literal messages: parameters in, JSON strings out', async ({ page, platform, organization }) => {
  const more = `&mode=light&identifier=AAPL&filter=${encodeURIComponent('{"a":1}')}`;
  const parent = await openBareParent(
    page,
    platform.shellUrl,
    platform.moduleUrl + path(await tokenFor(organization), more),
  );
  await expectSignedIn(page);
  await expect(parent.app.locator('html[data-theme=light][data-tenant=acme]')).toBeAttached();
  const frame = moduleWindow(page);
  expect(
    await frame.evaluate(async () => [
      location.search.includes('accessToken'),
      own.bridgewiseLaunch().query.get('identifier'),
      await own.readBridgewiseParameter('filter'),
    ]),
  ).toEqual([false, 'AAPL', { a: 1 }]);

  await frame.evaluate(() => own.emitToBridgewise('security-select', { id: 'x' }));
  await expect
    .poll(parent.heard)
    .toContain(
      '{"event":"on-security-select-probe","type":"security-select","widget":"probe","data":{"id":"x"}}',
    );
  for (const type of ['load', 'resize'])
    await expect.poll(async () => (await eventsOf(parent, type))[0]?.data.height).toBeGreaterThan(0);
});

test('actionType: external sends navigate, prevent does nothing', async ({
  page,
  platform,
  organization,
}) => {
  for (const [actionType, expected] of [
    ['external', [{ href: 'https://example.invalid/elsewhere' }]],
    ['prevent', []],
  ]) {
    const parent = await openBareParent(
      page,
      platform.shellUrl,
      platform.moduleUrl + path(await tokenFor(organization), `&actionType=${actionType}`),
    );
    await expectSignedIn(page);
    await parent.app.getByRole('link', { name: 'Elsewhere' }).click();
    await moduleWindow(page).evaluate(() => own.emitToBridgewise('click', { id: 'last' }));
    await expect.poll(() => eventsOf(parent, 'click')).toHaveLength(1);
    expect((await eventsOf(parent, 'navigate')).map(({ data }) => data)).toEqual(expected);
  }
});

test('an expired token asks the host for a reload, and the kit gives it a new one', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/401/);
  const app = await openModule({ page: '/probe', faults: ['short-lived'] });
  await expectSignedIn(page);
  await page.waitForEvent('frameattached', { timeout: 30_000 });
  await expect(page.getByRole('list', { name: 'Messages' })).toContainText(/on-error-probe.*401/);
  await page.getByLabel('Short-lived tokens').uncheck();
  await page.waitForEvent('framenavigated', (frame) => frame !== page.mainFrame());
  await expect(app.getByTestId('probe')).toHaveText('signed in');
  await page.goto('about:blank');
});

test('in a WebView it is the top window, and the app’s listener hears it', async ({
  page,
  platform,
  organization,
}) => {
  await page.addInitScript(() => {
    window.heard = [];
    addEventListener('message', (event) => heard.push([event.origin, JSON.parse(event.data).event]));
  });
  await page.goto(
    `${platform.moduleUrl}/en/unknown-tenant/${manifest.id}?accessToken=${await tokenFor(organization)}`,
  );
  await page.getByRole('link', { name: 'About' }).click();
  await expect(page.getByText('ada@example.test')).toBeVisible();
  expect(await page.evaluate(() => heard)).toContainEqual([platform.moduleUrl, `on-load-${manifest.id}`]);
});
