import { buildEmbedScript } from '../../embed/script';
import { openBareParent } from '../support/bare-parent';
import { checkLifecycle, expect, expectSignedIn, moduleWindow, testUnder, tokenFor } from './suite';

const test = testUnder(
  'gr8',
  "export { emitToGr8, gr8ShareLink, onGr8Notice } from '@/lib/shell/hosts/gr8';",
);

checkLifecycle(test, 'gr8', {
  path: (token) => `/en/probe?jwt=${token}`,
  message: (value) => ({ type: 'token', value }),
});

test('the token leaves the URL at once, and is never a referrer', async ({
  page,
  platform,
  organization,
}) => {
  const referrers = [];
  page.on('request', (request) => referrers.push(request.headers().referer));
  const parent = await openBareParent(
    page,
    platform.shellUrl,
    `${platform.moduleUrl}/pl/?jwt=${await tokenFor(organization)}`,
  );
  await parent.app.getByRole('link', { name: 'Informacje' }).click();
  await expect(parent.app.getByText('ada@example.test')).toBeVisible();
  await moduleWindow(page).evaluate(() => history.back());
  await expect.poll(() => moduleWindow(page).evaluate(() => location.href)).toBe(`${platform.moduleUrl}/`);
  expect(await moduleWindow(page).evaluate(() => JSON.stringify(history.state))).not.toContain('eyJ');
  expect(referrers.length).toBeGreaterThan(3);
  expect(referrers.join()).not.toContain('jwt');
});

test('literal messages: events, balance, theme and share links', async ({ page, platform, organization }) => {
  const parent = await openBareParent(
    page,
    platform.shellUrl,
    `${platform.moduleUrl}/pl/probe?jwt=${await tokenFor(organization)}`,
  );
  await expectSignedIn(page);
  const frame = moduleWindow(page);
  for (const [basePath, path] of [
    [undefined, '/sports/pl'],
    ['', '/'],
    ['bets', '/bets'],
    ['//evil.test', '//evil.test'],
  ]) {
    await parent.send({ type: 'client-url', value: { href: 'https://host.test/some/page?x=1', basePath } });
    await expect
      .poll(() => frame.evaluate(() => own.gr8ShareLink('a&b')))
      .toBe(`https://host.test${path}?shareKey=a%26b`);
  }

  const balances = { multiCurrencyBalance: { EUR: { available: 5 } }, selectedCurrency: 'EUR' };
  await frame.evaluate((balances) => {
    own.onGr8Notice('get-user-balance', () => own.emitToGr8('user.multiCurrencyBalance', balances));
    own.onGr8Notice('iframe', ({ balance }) =>
      own.emitToGr8('user.balance_transfer', { type: 'in', amount: balance }),
    );
    shell.signIn();
    shell.openLink('https://example.invalid/');
  }, balances);
  await parent.send({ type: 'get-user-balance' });
  await parent.send({ type: 'iframe', value: { balance: 7, currency: 'EUR' } });
  await expect
    .poll(parent.heard)
    .toEqual([
      { type: 'sdkInit', value: { defaultThemeMode: 'dark' } },
      { type: 'login.click' },
      { type: 'openLink', value: { url: 'https://example.invalid/', target: '_blank' } },
      { type: 'user.multiCurrencyBalance', data: balances },
      { type: 'user.balance_transfer', value: { type: 'in', amount: 7 } },
    ]);
  expect(await frame.evaluate(() => [shell.locale, shell.supports('toast')])).toEqual(['pl', false]);
});

test.describe('the embed kit, as one script on a site of your own', () => {
  async function embed(page, platform, organization, path, options) {
    await page.goto(`${platform.shellUrl}/dev/config`);
    await page.addScriptTag({ content: buildEmbedScript() });
    await page.evaluate(
      ([path, options]) => {
        history.replaceState(null, '', path);
        document.body.innerHTML =
          '<div style="height:200px"></div><div id="slot"></div><div style="height:2000px"></div>';
        window.log = [];
        window.embed = EmbedKit.mount(slot, {
          ...options,
          protocol: EmbedKit.gr8,
          title: 'Module',
          getToken: () => options.token,
        });
        window.listeners = ['toast', 'navigate', 'openLink'].map((name) =>
          embed.on(name, (detail) => log.push(detail)),
        );
      },
      [path, { url: platform.moduleUrl, token: await tokenFor(organization), ...options }],
    );
    return page.frameLocator('iframe');
  }

  test('toasts, theme, locale, safe links, off and unmount', async ({ page, platform, organization }) => {
    const app = await embed(page, platform, organization, '/', { page: '/probe', theme: 'light' });
    await expectSignedIn(page);
    await expect(app.locator('html')).toHaveAttribute('data-theme', 'light');
    await page.evaluate(() => {
      embed.setTheme('dark');
      embed.setLocale('pl');
    });
    await expect(app.locator('html[data-theme=dark][lang=pl]')).toBeAttached();

    await page.evaluate(() => postMessage({ type: 'navigate', value: '/from-the-page-itself' }));
    await moduleWindow(page).evaluate(() => {
      for (const value of ['//evil.test', '/\\evil.test', '/a/../b', 'javascript:1'])
        parent.postMessage({ type: 'navigate', value }, '*');
      parent.postMessage({ type: 'openLink', value: { url: 'javascript:alert(1)' } }, '*');
      shell.navigate('/fine');
      shell.toast('Saved');
    });
    await expect.poll(() => page.evaluate(() => log)).toEqual(['/fine', { message: 'Saved', tone: 'info' }]);

    await page.evaluate(() => listeners[0].off());
    await moduleWindow(page).evaluate(() => {
      shell.toast('Unheard');
      shell.navigate('/last');
    });
    await expect.poll(() => page.evaluate(() => log.slice(2))).toEqual(['/last']);
    await page.evaluate(() => embed.unmount());
    await expect(page.locator('iframe')).toHaveCount(0);
  });

  test('a frame that has left for another origin is not heard', async ({ page, platform, organization }) => {
    await embed(page, platform, organization, '/', { page: '/probe' });
    await expectSignedIn(page);
    await page
      .locator('iframe')
      .evaluate((frame) => new Promise((onload) => Object.assign(frame, { src: '/dev/config', onload })));
    await moduleWindow(page).evaluate(() =>
      parent.postMessage({ type: 'navigate', value: '/elsewhere' }, '*'),
    );
    await expect
      .poll(() =>
        page.evaluate(
          () =>
            new Promise((done) => {
              window.onmessage = () => done(log);
              postMessage('flush');
            }),
        ),
      )
      .toEqual([]);
  });

  test('route sync: a deep link opens, one Back is one page, and excluded routes stay out', async ({
    page,
    platform,
    organization,
  }) => {
    const app = await embed(page, platform, organization, '/tools/probe', {
      prefix: 'tools',
      excludedRoutes: ['/about'],
    });
    await expectSignedIn(page);
    await moduleWindow(page).waitForFunction(() => !/native|__NA/.test(String(history.pushState)));
    const entries = await page.evaluate(() => history.length);
    await app.locator('nav a[href="/"]').click();
    await expect(page).toHaveURL(`${platform.shellUrl}/tools/`);
    expect(await page.evaluate(() => history.length)).toBe(entries + 1);

    await page.evaluate(() => history.back());
    await expect(app.getByTestId('probe')).toBeVisible();
    await page.evaluate(() => {
      embed.on('route', (route) => log.push(route));
      history.forward();
    });
    await expect(app.getByTestId('probe')).toHaveCount(0);
    await app.getByRole('link', { name: 'About' }).click();
    await expect.poll(() => page.evaluate(() => log.at(-1))).toBe('/about');
    await expect(page).toHaveURL(`${platform.shellUrl}/tools/`);
  });

  test('auto-height follows the content, and settles with 100vh', async ({
    page,
    platform,
    organization,
  }) => {
    await embed(page, platform, organization, '/', { page: '/probe', autoHeight: true });
    await expectSignedIn(page);
    const setHeight = (height) =>
      moduleWindow(page).evaluate((height) => {
        document.querySelector('h1').style.height = height;
      }, height);
    const frameHeight = () => page.evaluate(() => document.querySelector('iframe').offsetHeight);
    const afterFrames = (count) =>
      moduleWindow(page).evaluate(async (count) => {
        for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
      }, count);

    await setHeight('900px');
    await expect.poll(frameHeight).toBeGreaterThan(900);
    await afterFrames(10);
    await setHeight('100px');
    await expect.poll(frameHeight).toBeLessThan(400);
    await afterFrames(10);
    await setHeight('100vh');
    await afterFrames(60);
    const settled = await frameHeight();
    await afterFrames(30);
    expect(await frameHeight()).toBe(settled);
    expect(settled).toBeLessThan(800);
  });

  test('scrolling in the frame moves the page first', async ({ page, platform, organization }) => {
    await embed(page, platform, organization, '/', { page: '/probe', handOverScroll: true });
    await expectSignedIn(page);
    await moduleWindow(page).evaluate(() => {
      document.querySelector('h1').style.height = '5000px';
    });
    const top = () => page.evaluate(() => Math.round(slot.getBoundingClientRect().top));
    const wheel = () =>
      moduleWindow(page).evaluate(
        () => !dispatchEvent(new WheelEvent('wheel', { deltaY: 150, cancelable: true })),
      );
    await expect.poll(wheel).toBe(true);
    await expect.poll(top).toBeLessThan(100);
    await expect.poll(wheel).toBe(false);
    expect(await top()).toBe(0);
  });
});
