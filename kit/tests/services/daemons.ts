import { execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stop } from '@/dev/next-process';
import { freePorts } from '@/dev/ports';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const NOBODY = 65534;

function find(program: string) {
  const versions = existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).map((version) => `${DEBIAN_POSTGRES}/${version}/bin`)
    : [];
  const path = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', ...versions]
    .map((folder) => join(folder, program))
    .find(existsSync);
  if (!path) throw new Error(`${program} was not found. Install postgresql and nats-server.`);
  return path;
}

/** A server process that a test can take down and bring back. */
async function daemon(
  program: string,
  words: string[],
  isReady: RegExp,
  signal: NodeJS.Signals,
  options?: SpawnOptions,
) {
  let child: ReturnType<typeof spawn>;
  const start = () =>
    new Promise<void>((resolve, reject) => {
      let output = '';
      child = spawn(find(program), words, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
      child.stderr!.on('data', (chunk) => {
        output = (output + chunk).slice(-4000);
        if (isReady.test(output)) resolve();
      });
      child.on('exit', () => reject(new Error(`${program} stopped:\n${output}`)));
    });
  await start();
  return { start, stop: () => stop(child, signal) };
}

export async function startNats() {
  const [port] = await freePorts(1);
  return {
    url: `nats://127.0.0.1:${port}`,
    ...(await daemon('nats-server', ['-a', '127.0.0.1', '-p', `${port}`], /Server is ready/, 'SIGKILL')),
  };
}

export async function startPostgres() {
  const [port] = await freePorts(1);
  const cwd = mkdtempSync(join(tmpdir(), 'postgres-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(cwd, NOBODY, NOBODY);
  execFileSync(
    find('initdb'),
    ['-D', cwd, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync'],
    { cwd, ...user },
  );
  const words = ['-D', cwd, '-p', `${port}`, '-h', '127.0.0.1', '-k', ''];
  // SIGQUIT is a crash: the next start has to recover from the log.
  const server = await daemon('postgres', words, /ready to accept connections/, 'SIGQUIT', { cwd, ...user });
  const remove = () => server.stop().then(() => rmSync(cwd, { recursive: true }));
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres`, ...server, remove };
}
