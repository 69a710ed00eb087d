import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { copyModule, workFolder } from '@/e2e/support/build';
import { listFiles, writeFiles } from '@/scripts/project/files';

/** All that the generator and the docs' samples write. */
const AUTHORS_FILES = [
  'app',
  'features',
  'supabase',
  'lib/database.facts.ts',
  'lib/database.types.ts',
  'module.json',
  'vercel.json',
];
const OTHER_INPUTS = [
  'docs/',
  'dev/backend/',
  'kit/tests/modules/',
  'kit/tests/support/',
  'package-lock.json',
  '.prettier',
];

export const writeInto = (directory: string, files: Iterable<readonly [string, string]>) =>
  writeFiles(new Map([...files].map(([path, text]) => [join(directory, path), text])));

/** It changes with the generator's code, and with any file that the generator or a module's recipe reads. */
function fingerprint() {
  const { metafile } = buildSync({
    entryPoints: ['scripts/generate.ts'],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const isInput = (path: string) =>
    path in metafile.inputs || [...AUTHORS_FILES, ...OTHER_INPUTS].some((start) => path.startsWith(start));
  const hash = createHash('sha256');
  for (const path of listFiles().filter(isInput).sort()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

function copyAuthorsFiles(from: string, to: string) {
  for (const path of AUTHORS_FILES) {
    rmSync(join(to, path), { recursive: true, force: true });
    cpSync(join(from, path), join(to, path), { recursive: true });
  }
}

/**
 * A copy of the module in which `recipe` has been followed. Generating takes a while, so what it wrote is kept
 * until one of its inputs changes.
 */
export function copyGenerated(name: string, recipe: (directory: string) => void) {
  const directory = copyModule(name);
  const kept = workFolder(`${name}-kept`);
  const stamp = join(kept, fingerprint());
  if (existsSync(stamp)) copyAuthorsFiles(kept, directory);
  else {
    recipe(directory);
    rmSync(kept, { recursive: true, force: true });
    copyAuthorsFiles(directory, kept);
    writeFileSync(stamp, '');
  }
  return directory;
}
