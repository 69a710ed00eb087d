import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stop } from '@/dev/next-process';
import { readJsonFile } from '@/scripts/project/files';
import type { Build } from './build';

interface FunctionConfig {
  runtime: string;
  handler: string;
  maxDuration?: number;
  supportsResponseStreaming?: boolean;
}

interface Route {
  handle?: string;
  src?: string;
  dest?: string;
}

// Of Vercel's own runtime, only this much: it loads the handler, and gives it requests.
const LAUNCHER = `
  const server = require('node:http').createServer(require(process.argv[1]));
  server.listen(0, '127.0.0.1', () => process.send({ port: server.address().port, version: process.version }));`;

const folderOf = ({ output }: Build, path: string) =>
  join(output, 'functions', `${path === '/' ? 'index' : path}.func`);

export const hasFunction = (build: Build, path: string) => existsSync(folderOf(build, path));

export const configOf = (build: Build, path: string): FunctionConfig =>
  readJsonFile(join(folderOf(build, path), '.vc-config.json'));

/** Each bundle once, with its size. Routes that share one are links to it. */
export function readBundles({ output }: Build) {
  const files = readdirSync(join(output, 'functions'), { recursive: true, encoding: 'utf8' });
  const folders = files
    .filter((path) => path.endsWith('.func'))
    .map((path) => realpathSync(join(output, 'functions', path)));
  return [...new Set(folders)].map((folder) => {
    const contents = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) =>
      statSync(join(folder, path)),
    );
    const bytes = contents.filter((entry) => entry.isFile()).reduce((sum, { size }) => sum + size, 0);
    const config: FunctionConfig = readJsonFile(join(folder, '.vc-config.json'));
    return { folder, bytes, config };
  });
}

/** A path with a parameter reaches its function by one of the build's rewrites, which puts the value in the query. */
function rewrite(build: Build, path: string) {
  if (hasFunction(build, path)) return { matchedPath: path, parameters: '' };
  const { routes }: { routes: Route[] } = readJsonFile(join(build.output, 'config.json'));
  for (const { src, dest } of routes.slice(routes.findIndex(({ handle }) => handle === 'rewrite'))) {
    const values = src && new RegExp(src).exec(path)?.groups;
    if (!values || !dest) continue;
    const [matchedPath = '', parameters = ''] = dest
      .replace(/\$(\w+)/g, (_, name: string) => values[name] ?? '')
      .split('?');
    if (hasFunction(build, matchedPath)) return { matchedPath, parameters };
  }
  throw new Error(`The build has no function for ${path}.`);
}

/** Starts the function that serves `path`, cold and with no settings, and sends it one request. */
export async function invoke(build: Build, path: string, headers: Record<string, string> = {}) {
  const { matchedPath, parameters } = rewrite(build, path);
  const handler = join(folderOf(build, matchedPath), configOf(build, matchedPath).handler);
  const child = spawn(build.node, ['--eval', LAUNCHER, handler], {
    cwd: build.output,
    env: { NODE_ENV: 'production', VERCEL: '1' },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  try {
    const [started] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
    if (!started?.port) throw new Error(`The function for ${path} did not start.`);
    const response = await fetch(`http://127.0.0.1:${started.port}${path}?${parameters}`, {
      headers: { ...headers, 'X-Matched-Path': matchedPath },
    });
    return { status: response.status, text: await response.text(), nodeVersion: String(started.version) };
  } finally {
    await stop(child, 'SIGKILL');
  }
}
