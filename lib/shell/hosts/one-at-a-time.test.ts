import { expect, test, vi } from 'vitest';
import { oneAtATime } from './one-at-a-time';

test('a late reply is never taken for the next request’s, and nothing is sent twice', async () => {
  vi.useFakeTimers();
  const sent = [];
  const listeners = new Set();
  const request = oneAtATime({
    send: (message) => sent.push(message),
    onNotice: (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  });
  const ask = (message, timeoutMs) => request(message, ['reply'], timeoutMs).catch((error) => error.code);
  async function reply(type, value) {
    for (const listener of [...listeners]) listener(type, value);
    await vi.advanceTimersByTimeAsync(0);
  }

  const outcomes = Promise.all([ask('pay', 100), ask('impatient', 200), ask('sign', 1000)]);
  await vi.advanceTimersByTimeAsync(300);
  await reply('something else');
  expect(sent).toEqual(['pay']);

  await reply('reply', 'paid, late');
  await reply('reply', 'signed');
  expect(await outcomes).toEqual(['no_reply', 'not_sent', ['reply', 'signed']]);
  expect(sent).toEqual(['pay', 'sign']);
});
