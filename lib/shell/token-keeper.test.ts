import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keepToken } from './token-keeper';

const HOUR = 3_600_000;
let wakeListeners;

beforeEach(() => {
  vi.useFakeTimers();
  wakeListeners = [];
  vi.stubGlobal('window', globalThis);
  vi.stubGlobal('addEventListener', (_name, listener) => wakeListeners.push(listener));
});
afterEach(() => vi.useRealTimers());

function tokenFor(sub = 'a', issuedAt = Date.now()) {
  const claims = { sub, iat: Math.floor(issuedAt / 1000), exp: Math.floor((issuedAt + HOUR) / 1000) };
  return `h.${btoa(JSON.stringify(claims))}.s`;
}

function start() {
  const listeners = { ask: vi.fn(), onToken: vi.fn(), onProblem: vi.fn() };
  const keeper = keepToken(listeners);
  keeper.start();
  return { keeper, ...listeners };
}

function signedIn(token = tokenFor()) {
  const started = start();
  started.keeper.receive(token);
  started.keeper.accept(new Date().toUTCString());
  started.ask.mockClear();
  return { ...started, token };
}

test('reports silence at 5 s, and keeps asking', () => {
  const { ask, onProblem } = start();
  vi.advanceTimersByTime(4999);
  expect(onProblem).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(onProblem).toHaveBeenCalledExactlyOnceWith('no-answer');
  ask.mockClear();
  vi.advanceTimersByTime(30_000);
  expect(ask).toHaveBeenCalledTimes(10);
});

test('renews a minute ahead of expiry, also for a token that was old on arrival', () => {
  const { ask } = signedIn(tokenFor('a', Date.now() - HOUR / 2));
  vi.advanceTimersByTime(HOUR / 2 - 63_000);
  expect(ask).not.toHaveBeenCalled();
  vi.advanceTimersByTime(4000);
  expect(ask).toHaveBeenCalled();
});

test('backs off while the Shell returns the same token', () => {
  const { keeper, ask, token, onToken } = signedIn();
  ask.mockImplementation(() => setTimeout(keeper.receive, 1, token));
  vi.advanceTimersByTime(HOUR - 30_000);
  expect(ask.mock.calls.length).toBeGreaterThan(3);
  expect(ask.mock.calls.length).toBeLessThan(16);
  expect(onToken).toHaveBeenCalledOnce();
});

test('many refusals of one token make one request, and all wait for its answer', async () => {
  const { keeper, ask, token, onProblem } = signedIn();
  const waiting = [1, 2, 3].map(() => keeper.get(token));
  expect(ask).toHaveBeenCalledOnce();
  const next = tokenFor('a', Date.now() + 1000);
  keeper.receive(next);
  expect(await Promise.all(waiting)).toEqual([next, next, next]);
  expect(onProblem).not.toHaveBeenCalled();
});

test('a 401 that was not about the token does not lock it out', async () => {
  const { keeper, token, onToken, onProblem } = signedIn();
  const waiting = keeper.get(token);
  keeper.receive(token);
  expect(onToken).toHaveBeenCalledTimes(2);
  keeper.accept(new Date().toUTCString());
  expect(await waiting).toBe(token);
  expect(onProblem).not.toHaveBeenCalled();
});

test('a renewal that never comes ends the wait', async () => {
  const { keeper, token } = signedIn();
  const waiting = keeper.get(token);
  vi.advanceTimersByTime(5000);
  expect(await waiting).toBeUndefined();
});

test('a Shell that sends one bad token after another is not asked in a tight loop', () => {
  const { keeper, ask, onToken, onProblem } = start();
  let serial = 0;
  ask.mockImplementation(() => setTimeout(keeper.receive, 1, `bad${serial++}`));
  onToken.mockImplementation(() => setTimeout(keeper.reject, 1));
  vi.advanceTimersByTime(30_000);
  expect(ask.mock.calls.length).toBeLessThan(16);
  expect(new Set(onProblem.mock.calls.flat())).toEqual(new Set(['rejected-token']));
});

test('asks on waking', () => {
  const { ask } = signedIn();
  vi.setSystemTime(Date.now() + 2 * HOUR);
  wakeListeners.forEach((listener) => listener());
  expect(ask).toHaveBeenCalledOnce();
});

test('a clock set forward does not lock out a good token', async () => {
  const { keeper, token } = signedIn();
  vi.setSystemTime(Date.now() + 2 * HOUR);
  const waiting = keeper.get();
  keeper.receive(token);
  expect(await waiting).toBe(token);
});

test('tells another user from a renewal', () => {
  const { keeper, onToken } = signedIn();
  keeper.receive(tokenFor('a', Date.now() + 1000));
  keeper.receive(tokenFor('b'));
  expect(onToken.mock.calls.map(([, isAnotherUser]) => isAnotherUser)).toEqual([false, false, true]);
});
