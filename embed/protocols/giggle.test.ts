import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { giggle } from './giggle';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  vi.stubGlobal('origin', 'https://portal.test');
});
afterEach(() => vi.useRealTimers());

const tokenUntil = (exp) => `e30.${btoa(JSON.stringify({ exp }))}.x`;

function portalWith(token) {
  const mounted = new AbortController();
  const portal = { token, posted: [], announced: [], unmount: () => mounted.abort() };
  const { receive } = giggle.connect({
    post: (message) => portal.posted.push(message),
    announce: (name) => portal.announced.push(name),
    getSession: async () => (portal.token ? { token: portal.token } : null),
    signal: mounted.signal,
  });
  portal.hear = async (type) => {
    receive({ type });
    await vi.advanceTimersByTimeAsync(0);
  };
  return portal;
}

test('send_token is the wallet’s, and gives no access token', async () => {
  const portal = portalWith('opaque');
  await portal.hear('widget.request.send_token');
  await portal.hear('widget.request.logout');
  await portal.hear('widget.request.login');
  expect(portal.announced).toEqual(['send_token', 'logout', 'signOut']);
  expect(portal.posted).toEqual([
    { type: 'portal.response.ok', message: '' },
    { type: 'portal.response.ok', message: '' },
    { type: 'portal.response.error', message: 'user already login' },
  ]);
});

test('the token goes unasked: at the start, when there is a new one, and away when there is none', async () => {
  const portal = portalWith(tokenUntil(100));
  await portal.hear('WIDGET_READY');
  await vi.advanceTimersByTimeAsync(60_000);
  portal.token = tokenUntil(200);
  await vi.advanceTimersByTimeAsync(39_000);
  portal.token = undefined;
  await vi.advanceTimersByTimeAsync(100_000);
  expect(portal.posted).toEqual([
    { type: 'portal.send.app_info', message: { origin: 'https://portal.test' } },
    { type: 'portal.send.access_token', message: tokenUntil(100) },
    { type: 'portal.send.access_token', message: tokenUntil(200) },
    { type: 'portal.send.remove_token' },
  ]);
});

test('unmounting stops the look-out for a new token', async () => {
  const portal = portalWith(tokenUntil(100));
  await portal.hear('WIDGET_READY');
  portal.unmount();
  expect(vi.getTimerCount()).toBe(0);
});
