import { execFile } from 'node:child_process';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { listFiles, readText, toJson, writeFiles } from '@/scripts/project/files';

// Exactly this one, so that a new release cannot change what is checked.
const VERCEL_VERSION = '58.10.0';
const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];

export interface Build {
  /** What Vercel would deploy. */
  output: string;
  /** The Node that CI tests, which built it. */
  node: string;
  /** Where Vercel's own dependencies are. */
  cli: string;
}

export function testedNodeMajor() {
  const [, major] = /node-version: (\d+)/.exec(readText('.github/workflows/ci.yml')) ?? [];
  if (!major) throw new Error('.github/workflows/ci.yml names no node-version.');
  return Number(major);
}

async function run(cwd: string, program: string, words: string[], variables: Record<string, string> = {}) {
  await promisify(execFile)(program, words, { cwd, env: { ...process.env, ...variables } }).catch(
    (error: Error & { stdout: string }) => {
      throw new Error(error.message + error.stdout);
    },
  );
}

async function installCli(directory: string) {
  const manifest = { private: true, dependencies: { vercel: VERCEL_VERSION, semver: '7' } };
  writeFiles(new Map([[join(directory, 'package.json'), toJson(manifest)]]));
  await run(directory, 'npm', ['install', ...QUIETLY, '--ignore-scripts']);
}

/** The Node that CI tests: this one, or else conda-forge's build of it, installed in `root`. */
async function testedNode(root: string) {
  const major = testedNodeMajor();
  if (parseInt(process.versions.node) === major) return process.execPath;

  const prefix = join(root, 'node');
  const source = ['--override-channels', '--channel', 'conda-forge'];
  try {
    await run(root, 'micromamba', ['create', '--yes', '--prefix', prefix, ...source, `nodejs=${major}`]);
  } catch (cause) {
    throw new Error(`Run this on Node ${major}, or install micromamba, which fetches it.`, { cause });
  }
  return join(prefix, 'bin/node');
}

/** Builds a copy of the module in `root`, an empty folder outside the checkout, with no account and no upload. */
export async function buildForVercel(root: string, settings: Record<string, string>): Promise<Build> {
  const project = join(root, 'project');
  const output = join(root, 'output');
  const cli = join(root, 'cli');
  for (const path of listFiles().filter((path) => !path.startsWith('.env')))
    cpSync(path, join(project, path));
  // It stands in for `vercel pull`. The dependencies are installed below, so that the build needs no network.
  const link = { projectId: 'local', orgId: 'local', settings: { framework: 'nextjs', installCommand: '' } };
  writeFiles(new Map([[join(project, '.vercel/project.json'), toJson(link)]]));

  const node = await testedNode(root);
  await Promise.all([installCli(cli), run(project, 'npm', ['ci', ...QUIETLY])]);

  const vercel = join(cli, 'node_modules/vercel/dist/vc.js');
  await run(
    project,
    node,
    [vercel, 'build', '--prod', '--standalone', '--global-config', join(root, 'account')],
    {
      ...settings,
      PATH: dirname(node) + delimiter + process.env.PATH,
      VERCEL_TELEMETRY_DISABLED: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      NO_UPDATE_NOTIFIER: '1',
    },
  );
  // A function that lacks a file must not find it in the project.
  renameSync(join(project, '.vercel/output'), output);
  rmSync(project, { recursive: true });
  return { output, node, cli };
}
