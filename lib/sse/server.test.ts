import { after } from 'next/server';
import { afterEach, expect, test, vi } from 'vitest';
import { ApiError } from '../api-error';
import { HEARTBEAT_MS } from './protocol';
import { eventStream } from './server';

vi.mock('next/server', () => ({ after: vi.fn() }));
afterEach(() => vi.useRealTimers());
const request = () => new Request('http://module/stream');

test('a thrown error becomes the final event', async () => {
  const response = eventStream(request(), () => Promise.reject(new ApiError(409, 'taken', 'Taken.')));
  expect(await response.text()).toContain('event: error\ndata: {"code":"taken","message":"Taken."}');
});

test('a line break in a name or an id cannot forge another event', async () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const [name, id] of [['a\nevent: done'], ['a', '1\revent: done']]) {
    const text = await eventStream(request(), ({ send }) => send(name, 1, id)).text();
    expect(text.match(/event: .*/g)).toEqual(['event: error']);
  }
  errors.mockRestore();
});

test('the producer waits for a slow reader, and is released when it leaves', async () => {
  vi.useFakeTimers();
  let sent = 0;
  let hasEnded = false;
  const response = eventStream(request(), async ({ send, signal }) => {
    while (!signal.aborted && sent < 1000) await send('tick', sent++);
    await send('tick', 'to nobody');
    hasEnded = true;
  });
  await vi.advanceTimersByTimeAsync(1000);
  expect(sent).toBeLessThan(20);
  await response.body.cancel();
  await vi.advanceTimersByTimeAsync(0);
  expect([hasEnded, vi.getTimerCount()]).toEqual([true, 0]);
});

test('a quiet stream sends heartbeats, and ends by itself', async () => {
  vi.useFakeTimers();
  const text = eventStream(request(), () => new Promise(() => {}), (HEARTBEAT_MS * 2.5) / 1000).text();
  await vi.advanceTimersByTimeAsync(HEARTBEAT_MS * 3);
  expect(await text).toBe(':\n\n'.repeat(3));
});

test('the function is kept alive until the producer has finished, though the stream has ended', async () => {
  const steps = [];
  let finishStep;
  const response = eventStream(request(), async () => {
    await new Promise((resolve) => (finishStep = resolve));
    steps.push('committed');
  });
  await response.body.cancel();
  const keptAlive = after.mock.lastCall[0].then(() => steps.push('frozen'));
  await new Promise(setImmediate);
  finishStep();
  await keptAlive;
  expect(steps).toEqual(['committed', 'frozen']);
});
