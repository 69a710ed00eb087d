import { afterEach, expect, test, vi } from 'vitest';
import { focusWhenDrawn } from './focus-when-drawn';

afterEach(() => vi.unstubAllGlobals());

test.each([
  [1, 1],
  [3, 1],
  [60, 0],
])('an element that is drawn by frame %i is focused %i times', (drawnBy, times) => {
  const waiting = [];
  vi.stubGlobal('requestAnimationFrame', (callback) => waiting.push(callback));
  const element = { focus: vi.fn() };
  let frame = 0;
  focusWhenDrawn({ querySelector: () => (frame >= drawnBy ? element : null) }, 'input');
  while (++frame < 100) waiting.shift()?.();
  expect(element.focus).toHaveBeenCalledTimes(times);
});
