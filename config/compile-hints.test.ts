import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addCompileHints } from './compile-hints';

test('the hint goes before every page’s scripts, but not before a lazy one or one with a source map', async () => {
  const distDir = mkdtempSync(join(tmpdir(), 'hints-'));
  onTestFinished(() => rmSync(distDir, { recursive: true }));
  const files = {
    'build-manifest.json': JSON.stringify({ rootMainFiles: ['main.js', 'mapped.js'] }),
    'main.js': 'main()',
    'mapped.js': 'mapped()\n//# sourceMappingURL=mapped.js.map',
    'lazy.js': 'lazy()',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(distDir, name), text);

  await addCompileHints({ distDir });

  const after = Object.keys(files).map((name) => [name, readFileSync(join(distDir, name), 'utf8')]);
  expect(Object.fromEntries(after)).toEqual({ ...files, 'main.js': '//# allFunctionsCalledOnLoad\nmain()' });
});
