import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Ports } from '../../../dev/ports';
import { buildSettings, platformAt, portOf, type Platform } from '../addresses';
import { buildModule, copyProject } from '../build';

// A build has the platform's addresses in it. So that one build serves every worker, it is made with these, and each
// worker's copy gets the worker's own. Free ports have five digits too, which matters because Next counts a page's bytes.
const STAND_IN_PORTS: Ports = {
  SHELL_PORT: 10001,
  MODULE_PORT: 10002,
  SUPABASE_PORT: 10003,
  GATEWAY_PORT: 10004,
};
const STAND_IN = /(?<=localhost:|127\.0\.0\.1:)1000[1-4]\b/g;

const buildOf = (moduleFolder: string) => join(moduleFolder, '.next');

/** Builds the module in `moduleFolder`. All builds of a worker are made at one path, where they share the compiler's cache. */
export async function buildForWorkers(moduleFolder: string, workerIndex: number) {
  const directory = copyProject(moduleFolder, `worker-${workerIndex}`);
  await buildModule(directory, buildSettings(platformAt(STAND_IN_PORTS, directory)));
  const built = join(directory, '.next');
  cpSync(built, buildOf(moduleFolder), {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => path !== join(built, 'cache'),
  });
}

/** Puts that build into the platform's directory, with the platform's addresses. */
export function installBuild(moduleFolder: string, { directory, ...urls }: Platform) {
  const standIns = platformAt(STAND_IN_PORTS, directory);
  const ports = new Map(
    Object.entries(urls).map(([name, url]) => [portOf(standIns[name as keyof Platform]), portOf(url)]),
  );
  const built = join(directory, '.next');
  cpSync(buildOf(moduleFolder), built, { recursive: true, verbatimSymlinks: true });
  for (const path of filesIn(built)) {
    // Latin-1 keeps every byte as it is.
    const text = readFileSync(path, 'latin1');
    const changed = text.replace(STAND_IN, (port) => String(ports.get(Number(port))));
    if (changed !== text) writeFileSync(path, changed, 'latin1');
  }
}

/** It follows no link, since those lead into node_modules. */
const filesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path);
    return entry.isFile() ? path : [];
  });
