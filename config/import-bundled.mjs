import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const FOLDER = '.local/bundles';

/**
 * Imports one of the project's TypeScript files. It is for what `npm run dev` waits for: under tsx, every package that
 * the file imports goes through a loader too, which takes seconds.
 */
export async function importBundled(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    entryNames: 'entry-[hash]',
    outdir: FOLDER,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    // A dynamic import stays one, so its packages still load only when they are needed.
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });

  mkdirSync(FOLDER, { recursive: true });
  for (const { path, contents } of outputFiles.filter(({ path }) => !existsSync(path))) {
    // Another process may be reading it, so it is written under another name and then renamed.
    const unfinished = `${path}.${crypto.randomUUID()}`;
    writeFileSync(unfinished, contents);
    renameSync(unfinished, path);
  }
  const entry = outputFiles.find(({ path }) => /entry-\w+\.mjs$/.test(path));
  return import(pathToFileURL(entry.path).href);
}
