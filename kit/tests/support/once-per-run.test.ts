import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { oncePerRunIn } from '@/e2e/support/once-per-run';

const folder = mkdtempSync(join(tmpdir(), 'run-'));
afterAll(() => rmSync(folder, { recursive: true }));
const byThreeWorkers = (name, work) => [1, 2, 3].map(() => oncePerRunIn(folder)(name, work));

test('one worker does the work, and none goes on before it is done', async () => {
  let done = 0;
  const asked = byThreeWorkers('build', () => setImmediate().then(() => done++));
  expect(await Promise.all(asked.map((waiting) => waiting.then(() => done)))).toEqual([1, 1, 1]);
});

test('if it fails, each is told why', async () => {
  const asked = byThreeWorkers('broken', () => Promise.reject(new Error('No such page.')));
  const told = await Promise.all(asked.map((waiting) => waiting.catch(String)));
  expect(told).toEqual(Array(3).fill(expect.stringContaining('No such page.')));
});
