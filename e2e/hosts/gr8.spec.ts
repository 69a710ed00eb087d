import { buildEmbedScript } from '../../embed/script';
import { openBareParent } from '../support/bare-parent';
import { leaveAlone, QUIET_TITLE } from './quiet';
import { checkLifecycle, expect, expectSignedIn, moduleWindow, testUnder, tokenFor } from './suite';

const test = testUnder(
  'gr8',
  "export { emitToGr8, gr8ShareLink, onGr8Notice } from '@/lib/shell/hosts/gr8';",
);

checkLifecycle(test, 'gr8', {
  path: (token) => `/en/probe?jwt=${token}`,
  message: (value) => ({ type: 'token', value }),
});

test(QUIET_TITLE, async ({ page, platform, organization }) => {
  const token = await tokenFor(organization);
  const outcomes = await leaveAlone(page, {
    origin: platform.shellUrl,
    url: (jwt) => `${platform.moduleUrl}/en/probe?jwt=${jwt}`,
    token,
    hello: { type: 'client-url', value: { href: platform.shellUrl } },
    unseen: ['sdkInit'],
  });
  expect(outcomes).toEqual({
    signedOut: { seen: [], problem: 'signed-out' },
    signedIn: { seen: [], problem: null },
    expired: { seen: [], problem: 'signed-out' },
  });
});

test('a host that has answered gets no second sdkInit, and can sign the user out', async ({
  page,
  platform,
  organization,
}) => {
  await page.clock.install();
  const parent = await openBareParent(
    page,
    platform.shellUrl,
    `${platform.moduleUrl}/en/probe?jwt=${await tokenFor(organization)}`,
  );
  await parent.send({ type: 'client-url', value: { href: platform.shellUrl } });
  await expectSignedIn(page);
  await parent.send({ type: 'iframe', value: { logout: true } });
  await expect(parent.app.getByRole('heading', { name: 'You are signed out' })).toBeVisible();
  await page.clock.runFor(10_000);
  await parent.app.getByRole('button', { name: 'Sign in' }).click();
  await expect
    .poll(parent.heard)
    .toEqual([{ type: 'sdkInit', value: { defaultThemeMode: 'dark' } }, { type: 'login.click' }]);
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
  await expect(parent.app.getByRole('link', { name: 'Informacje' })).toBeVisible();
  // A tab would replace the first entry, which is the one to look at.
  await moduleWindow(page).evaluate(() => next.router.push('/about'));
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

  test('wire names fire beside the kit’s, a link keeps its target, and a token is renewed', async ({
    page,
    platform,
    organization,
  }) => {
    await embed(page, platform, organization, '/', { page: '/probe' });
    await expectSignedIn(page);
    await page.evaluate(() => {
      listeners[2].off();
      for (const name of ['login.click', 'signIn', 'sdkInit']) embed.on(name, () => log.push(name));
      listeners[2] = embed.on('openLink', (...link) => log.push(link));
      embed.on('traffic', ({ data }) => data.type === 'token' && log.push('token'));
    });
    await moduleWindow(page).evaluate(async () => {
      shell.signIn();
      for (const target of ['_self', 'another-frame'])
        own.emitToGr8('openLink', { url: 'https://example.invalid/', target });
      void shell.getToken(await shell.getToken());
    });
    await expect
      .poll(() => page.evaluate(() => log.slice(0, 5)))
      .toEqual([
        'login.click',
        'signIn',
        ['https://example.invalid/', '_self'],
        ['https://example.invalid/', '_blank'],
        'token',
      ]);

    await page.evaluate(() => listeners[2].off());
    const url = `${platform.shellUrl}/dev/config?opened`;
    await moduleWindow(page).evaluate(
      (url) => void setTimeout(() => own.emitToGr8('openLink', { url, target: '_self' })),
      url,
    );
    await expect(page).toHaveURL(url);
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
      excludedRoutes: ['/about', '/*/hidden'],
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

    for (const [route, address] of [
      ['/a/hidden/b', '/'],
      ['/a/shown', '/a/shown'],
    ]) {
      await moduleWindow(page).evaluate((value) => parent.postMessage({ type: 'route', value }, '*'), route);
      await expect.poll(() => page.evaluate(() => log.at(-1))).toBe(route);
      await expect(page).toHaveURL(`${platform.shellUrl}/tools${address}`);
    }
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

test.describe('host code that was written for GR8’s library', () => {
  /** Runs `code` on a page at `path`, with what it would import from the library. */
  async function run(page, platform, path, code, input) {
    await page.route('**/kit.mjs', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: buildEmbedScript('esm') }),
    );
    await page.goto(`${platform.shellUrl}/dev/config`);
    await page.evaluate(async (path) => {
      history.replaceState(null, '', path);
      document.body.innerHTML =
        '<div style="height:200px"></div><div id="sport"></div><div style="height:2000px"></div>';
      const { init, mount, on, emit, helpers } = await import(`${origin}/kit.mjs`);
      Object.assign(window, { init, mount, on, emit, helpers, log: [] });
    }, path);
    await page.evaluate(code, input);
    return page.frameLocator('iframe');
  }

  test('literal messages: init, mount, on, emit and helpers', async ({ page, platform, organization }) => {
    const code = (url) => {
      init({ languages: ['en', 'pl'], isNavigationCaptureDisabled: true });
      on('sdkInit', (value) => log.push(value));
      mount('sport', url, () => log.push('loaded'));
      log.push(document.querySelectorAll('#sport iframe').length, helpers.getCurrentThemeMode());
      helpers.updateCurrency('EUR');
      window.login = on('login.click', () => log.push('login'));
      for (const event of ['openLink', 'user.multiCurrencyBalance']) on(event, (value) => log.push(value));
      on('user.balance_transfer', () => emit({ balanceTransferSuccess: true }));
    };
    const url = `${platform.moduleUrl}/pl/probe?jwt=${await tokenFor(organization)}`;
    const app = await run(page, platform, '/lobby?shareKey=k1', code, url);
    const taken = () => page.evaluate(() => log);
    await expectSignedIn(page);
    await expect(app.locator('html[data-theme=light][lang=pl]')).toBeAttached();
    await expect.poll(taken).toEqual([1, 'light', { defaultThemeMode: 'dark' }, 'loaded']);

    const balances = { multiCurrencyBalance: { EUR: { available: 5 } }, selectedCurrency: 'EUR' };
    const link = { url: 'https://example.invalid/', target: '_self' };
    const inFrame = await moduleWindow(page).evaluate(
      ([balances, link]) => {
        shell.signIn();
        own.emitToGr8('openLink', link);
        own.emitToGr8('user.multiCurrencyBalance', balances);
        own.emitToGr8('user.balance_transfer', { type: 'in', amount: 5 });
        const notices = ['currency', 'iframe'].map(
          (type) => new Promise((done) => own.onGr8Notice(type, done)),
        );
        return Promise.all([...notices, location.search, own.gr8ShareLink('k2')]);
      },
      [balances, link],
    );
    expect(inFrame).toEqual([
      'EUR',
      { balanceTransferSuccess: true },
      '?shareKey=k1',
      `${platform.shellUrl}/sports/pl?shareKey=k2`,
    ]);
    expect((await taken()).slice(4)).toEqual(['login', link, balances]);

    await page.evaluate(() => {
      const { off } = login;
      off();
      helpers.toggleThemeMode();
    });
    await expect(app.locator('html')).toHaveAttribute('data-theme', 'dark');
    await moduleWindow(page).evaluate(() => {
      shell.signIn();
      own.emitToGr8('user.multiCurrencyBalance', 'last');
    });
    await expect.poll(async () => (await taken()).slice(7)).toEqual(['last']);
    expect(
      await page.evaluate(() => [
        localStorage['prefers-color-scheme'],
        helpers.getCurrentThemeMode(),
        location.pathname,
      ]),
    ).toEqual(['dark', 'dark', '/lobby']);
    await expect(page.evaluate(() => mount('nowhere', ''))).rejects.toThrow(
      'no element with the id "nowhere"',
    );
    await expect(page.evaluate(() => init({}))).rejects.toThrow('init needs `languages`');
  });

  test('the address follows the frame, but for blacklisted routes, and scrolling stops at the offset', async ({
    page,
    platform,
    organization,
  }) => {
    const code = (url) => {
      window.IFRAME_MAX_OFFSET = 80;
      init({ languages: ['en', 'pl'], blacklistedRoutes: ['about'] });
      mount('sport', url);
      on('route', (route) => log.push(route));
    };
    const url = `${platform.moduleUrl}/de/?jwt=${await tokenFor(organization)}`;
    const app = await run(page, platform, '/sports/pl/probe', code, url);
    await expectSignedIn(page);
    await expect(page).toHaveURL(`${platform.shellUrl}/sports/en/probe`);

    const wheel = () =>
      moduleWindow(page).evaluate(
        () => !dispatchEvent(new WheelEvent('wheel', { deltaY: 500, cancelable: true })),
      );
    await expect.poll(wheel).toBe(true);
    await expect.poll(() => page.evaluate(() => Math.round(sport.getBoundingClientRect().top))).toBe(80);

    await app.locator('nav a[href="/"]').click();
    await expect(page).toHaveURL(`${platform.shellUrl}/sports/en/`);
    await app.getByRole('link', { name: 'About' }).click();
    await expect.poll(() => page.evaluate(() => log.at(-1))).toBe('/about');
    await expect(page).toHaveURL(`${platform.shellUrl}/sports/en/`);
  });
});
