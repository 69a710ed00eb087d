import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import { stop } from '@/dev/next-process';

/** Runs one of the project's scripts in `directory`, as its npm script would. */
export function runScript(directory: string, words: string[], settings: object = {}) {
  const loader = words[0]?.endsWith('.ts') ? ['--import', 'tsx'] : [];
  const child = spawn(process.execPath, [...loader, ...words], {
    cwd: directory,
    env: { ...process.env, ...settings },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const exitCode = once(child, 'close').then(([code]) => code as number);

  return {
    exitCode,
    output: () => output,
    prints: (text: string) =>
      expect.poll(() => output, { timeout: 120_000, intervals: [50] }).toContain(text),
    stop: () => stop(child, 'SIGINT'),
  };
}
