import { expect, moduleWindow } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../modules/example';

const shortLived = { page: '/contract', faults: ['short-lived'] };

function watchTokens(page) {
  const tokens = new Set();
  page.on('request', (request) => {
    if (request.url().endsWith('/api/session')) tokens.add(request.headers().authorization);
  });
  return tokens;
}

/** Gives the module's frame a clock that `shiftClock` moves, and timers that `isAsleep` stops. */
const fakeDevice = (page, shift) =>
  page.addInitScript((initialShift) => {
    if (parent === window) return;
    const [now, later] = [Date.now, setTimeout];
    window.clockShift = initialShift;
    Date.now = () => now() + window.clockShift;
    window.setTimeout = (callback, delay, ...rest) =>
      later(() => {
        if (!window.isAsleep) callback(...rest);
      }, delay);
  }, shift);

async function save(app, text) {
  await app.getByLabel('Draft').fill(text);
  await app.getByRole('button', { name: 'Insert' }).click();
  await expect(app.getByTestId('notes')).toContainText(text);
}

const isRefused = (request, platform, authorization, organization) => async () =>
  (
    await request.get(`${platform.moduleUrl}/api/session`, {
      headers: { ...organization.headers(), Authorization: authorization },
    })
  ).status();

test('work goes on over several token lifetimes; only the Shell refreshes, and no token leaks', async ({
  openModule,
  page,
  platform,
  context,
}) => {
  const tokens = watchTokens(page);
  await page.addInitScript(() => {
    if (parent === window) return;
    window.storageUses = [];
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches']) {
      Object.defineProperty(window, name, {
        get() {
          storageUses.push(name);
        },
      });
    }
    Object.defineProperty(document, 'cookie', { get: () => '', set: () => storageUses.push('cookie') });
  });
  const visible = [];
  const refreshes = [];
  page.on('console', (message) => visible.push(message.text()));
  page.on('request', (request) => visible.push(request.url(), request.headers().referer));
  page.on('response', (response) => {
    if (response.url().includes('grant_type=refresh_token') && response.request().method() === 'POST') {
      refreshes.push([response.frame() === page.mainFrame(), response.status()].join());
    }
  });

  const app = await openModule(shortLived);
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await app.getByLabel('Draft').fill('half a thought');
  await expect.poll(() => tokens.size, { timeout: 60_000 }).toBeGreaterThan(6);

  await expect(app.getByLabel('Draft')).toHaveValue('half a thought');
  await expect(app.getByLabel('Draft')).toBeFocused();
  await save(app, 'still signed in');
  expect(new Set(refreshes)).toEqual(new Set(['true,200']));

  const stored = await moduleWindow(page).evaluate(() => [
    storageUses,
    `${name} ${location.href} ${JSON.stringify(history.state)}`,
  ]);
  expect(stored[0]).toEqual([]);
  expect(await context.cookies(platform.moduleUrl)).toEqual([]);
  expect([...visible, stored[1], await page.locator('body').innerText()].join()).not.toMatch(
    /eyJ[\w-]+\.eyJ/,
  );
  await expect(page.getByRole('list', { name: 'Messages' })).toContainText('"refresh_token":"•••"');
});

for (const hours of [-5, 5]) {
  test(`a device clock that is ${hours} hours off renews in time, and no more than needed`, async ({
    openModule,
    page,
  }) => {
    await fakeDevice(page, hours * 3_600_000);
    const tokens = watchTokens(page);
    const app = await openModule(shortLived);
    // A 401 on the way would fail the test, as a console error.
    await expect.poll(() => tokens.size, { timeout: 30_000 }).toBeGreaterThan(3);
    await save(app, 'on time');

    await page.getByLabel('Short-lived tokens').uncheck();
    await expect
      .poll(() =>
        moduleWindow(page).evaluate(async () =>
          JSON.parse(atob((await shellBridge.getToken()).split('.')[1])),
        ),
      )
      .toEqual(expect.objectContaining({ exp: expect.closeTo(Date.now() / 1000 + 3600, -3) }));
    const before = tokens.size;
    await save(app, 'with the same token');
    expect(tokens.size).toBe(before);
  });
}

test('after a sleep past expiry, the next save renews first', async ({
  openModule,
  page,
  platform,
  request,
  organization,
}) => {
  await fakeDevice(page, 0);
  const tokens = watchTokens(page);
  const app = await openModule(shortLived);
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await moduleWindow(page).evaluate(() => {
    window.isAsleep = true;
  });
  await expect.poll(isRefused(request, platform, [...tokens].at(-1), organization)).toBe(401);

  await moduleWindow(page).evaluate(() => {
    window.isAsleep = false;
  });
  await save(app, 'good morning');
});

test('a clock set back in mid-session costs one 401, and the write lands once', async ({
  openModule,
  page,
  platform,
  request,
  organization,
  allowErrors,
}) => {
  allowErrors(/401/);
  await fakeDevice(page, 0);
  const tokens = watchTokens(page);
  const app = await openModule(shortLived);
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await moduleWindow(page).evaluate(() => {
    window.clockShift = -3_600_000;
  });
  await expect.poll(isRefused(request, platform, [...tokens].at(-1), organization)).toBe(401);

  await save(app, 'once');
  expect(await organization.rows('platform_notes')).toHaveLength(1);
});

test('when the Shell falls silent the module says so, and typed text is there on recovery', async ({
  openModule,
  page,
}) => {
  const app = await openModule(shortLived);
  await expect(app.getByTestId('auth')).toHaveText('alpha@example.test');
  await app.getByLabel('Draft').fill('do not lose me');

  await page.getByLabel('Silent').check();
  await expect(app.getByRole('heading', { name: 'The Shell is not answering' })).toBeVisible({
    timeout: 30_000,
  });
  await page.getByLabel('Silent').uncheck();
  await expect(app.getByLabel('Draft')).toBeVisible();
  await expect(app.getByLabel('Draft')).toHaveValue('do not lose me');
});
