import manifest from '@/module.json' with { type: 'json' };
import { openBareParent } from '@/e2e/support/bare-parent';
import { expect, expectAccessible } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../../modules/example';

test('a link opened in a new tab leads a user to the module in the Shell', async ({
  openModule,
  platform,
  context,
}) => {
  const app = await openModule();
  await expect(app.getByRole('button', { name: 'Export' })).toBeVisible();
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    app.getByRole('link', { name: 'About' }).click({ modifiers: ['ControlOrMeta'] }),
  ]);
  await expect(tab.getByRole('heading', { name: 'Open this module from the Shell' })).toBeVisible();
  await expect(tab.locator('body')).not.toContainText(/npm|development/);
  await expectAccessible(tab);
  await tab.getByRole('link', { name: 'Open it on localhost' }).click();
  await expect(tab).toHaveURL(`${platform.shellUrl}/admin/modules/${manifest.id}`);
  await expect(tab.frameLocator('iframe').getByRole('button', { name: 'Export' })).toBeVisible();
});

test.describe('a Shell that is itself in a frame', () => {
  const portal = (platform, name = 'portal') => platform.shellUrl.replace('localhost', `${name}.localhost`);

  /** The local Shell keeps its own session in a cookie, which it would not get in a frame. So this one is bare. */
  async function nest(page, outerOrigin, { shellUrl, moduleUrl }, organization, session) {
    const outer = await openBareParent(page, outerOrigin, `${shellUrl}/dev/config`);
    await outer.app.locator('body').evaluate(
      (body, [src, payload]) => {
        addEventListener('message', ({ source, origin }) =>
          source.postMessage({ type: 'AUTH_SESSION', payload }, origin),
        );
        body.replaceChildren(
          Object.assign(document.createElement('iframe'), { src, width: 900, height: 500 }),
        );
      },
      [`${moduleUrl}/?org_id=${organization.id}`, session],
    );
    return outer;
  }

  test('works inside a listed page', async ({ page, platform, organization, sessions }) => {
    await organization.insert('mymodule_items', [{ name: 'Pump' }]);
    const outer = await nest(page, portal(platform), platform, organization, sessions.alpha);
    await expect(outer.app.frameLocator('iframe').getByRole('link', { name: 'Pump' })).toBeVisible();
    expect(await outer.heard()).toEqual([]);
  });

  test('and inside no other', async ({ page, platform, organization, sessions, allowErrors }) => {
    allowErrors(/frame-ancestors/);
    const refusal = page.waitForEvent('console', (message) => message.text().includes('frame-ancestors'));
    await nest(page, portal(platform, 'other'), platform, organization, sessions.alpha);
    await refusal;
  });

  test('the listed page is not believed', async ({ page, platform, organization, sessions }) => {
    const outer = await openBareParent(
      page,
      portal(platform),
      `${platform.moduleUrl}/?org_id=${organization.id}`,
    );
    await outer.send({ type: 'AUTH_SESSION', payload: sessions.alpha });
    await expect(outer.app.getByRole('heading', { name: 'This page is not a trusted Shell' })).toBeVisible();
    await outer.delivered();
    expect(await outer.app.locator('html').evaluate(() => shellBridge.getToken())).toBeUndefined();
    expect(await outer.heard()).toEqual([]);
  });
});
