import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { onLoopback, spawnNext, untilAnswering } from '../../dev/next-process';

const LEFT_OUT = ['node_modules', 'package-lock.json', 'next-env.d.ts', 'bench', 'docs', 'e2e', 'kit'];
const isCopied = (entry: string) =>
  entry.startsWith('.prettier') || !(entry.startsWith('.') || LEFT_OUT.includes(entry));

const lighterConfig = (isStandalone: boolean) => `import { PHASE_PRODUCTION_BUILD } from 'next/constants.js';
import config from './module.config.mjs';
export default async (phase) => {
  const base = await config(phase);
  if (phase !== PHASE_PRODUCTION_BUILD) return base;
  return {
    ...base,
    output: ${isStandalone ? 'base.output' : 'undefined'},
    typescript: { ...base.typescript, ignoreBuildErrors: true },
    experimental: { ...base.experimental, turbopackSourceMaps: false },
  };
};`;

function removeAllBut(directory: string, [kept, ...below]: string[]) {
  mkdirSync(directory, { recursive: true });
  for (const entry of readdirSync(directory)) {
    if (entry !== kept) rmSync(join(directory, entry), { recursive: true, force: true });
    else if (below.length) removeAllBut(join(directory, entry), below);
  }
}

/** Where the copy of that name is. It finds node_modules above itself. */
export const workFolder = (name: string) => resolve('.local/work', name);

/**
 * Copies a project, without its .env files and its build. The copy takes over the compiler's cache from the last one of
 * that name, which saves most of a build. The cache holds only at the same path, so builds that never run together should
 * share a name.
 */
export function copyProject(source: string, name: string) {
  const directory = workFolder(name);
  removeAllBut(directory, ['.next', 'cache', 'turbopack']);
  for (const entry of readdirSync(source).filter(isCopied)) {
    cpSync(join(source, entry), join(directory, entry), { recursive: true });
  }
  return directory;
}

/**
 * A copy of this module to build or edit. Its build leaves out the slow steps that change no code: source maps, the check that
 * `npm run typecheck` makes, and unless it is asked for, the standalone server.
 */
export function copyModule(name: string, { isStandalone = false } = {}) {
  const directory = copyProject('.', name);
  cpSync('next.config.mjs', join(directory, 'module.config.mjs'));
  writeFileSync(join(directory, 'next.config.mjs'), lighterConfig(isStandalone));
  return directory;
}

/** The pages and routes in e2e/pages exist only in test builds. */
export function addTestPages(directory: string, pages = 'e2e/pages') {
  if (existsSync(pages)) cpSync(pages, join(directory, 'app'), { recursive: true });
  return directory;
}

export const logFile = (directory: string) => join(directory, 'next.log');

function run(words: string[], directory: string, settings?: Record<string, string>) {
  const log = openSync(logFile(directory), 'a');
  return spawnNext(
    words,
    { cwd: directory, stdio: ['ignore', log, log] },
    { NODE_ENV: 'production', ...settings },
  );
}

export async function buildModule(directory: string, settings: Record<string, string>) {
  const [code] = await once(run(['build'], directory, settings), 'exit');
  if (code !== 0) throw new Error(`next build failed:\n${readFileSync(logFile(directory), 'utf8')}`);
}

export async function serveModule(directory: string, port: number, settings?: Record<string, string>) {
  const server = run(['start', ...onLoopback(port)], directory, settings);
  await untilAnswering(`http://127.0.0.1:${port}/api/health`, server);
  return server;
}
