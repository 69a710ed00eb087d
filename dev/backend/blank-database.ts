import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';

const PACKAGE = join(createRequire(import.meta.url).resolve('@electric-sql/pglite'), '../..');

function cacheFile() {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  // initdb writes the machine's time zone into the database's settings.
  return join(PACKAGE, '../../.cache/pglite', `${version}_${new Date().getTimezoneOffset()}.tar`);
}

async function runInitdb(file: string) {
  const database = new PGlite();
  const archive = await database.dumpDataDir('none');
  await database.close();
  // Another process may be reading it, so it appears whole.
  const unfinished = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(unfinished, Buffer.from(await archive.arrayBuffer()));
  renameSync(unfinished, file);
}

/** What initdb makes, for PGlite's `loadDataDir`. That is most of a start, so it is kept in node_modules/.cache. */
export async function blankDatabase() {
  const file = cacheFile();
  if (!existsSync(file)) await runInitdb(file);
  return new Blob([readFileSync(file)]);
}
