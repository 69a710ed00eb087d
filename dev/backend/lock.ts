import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** PGlite has no lock of its own, and two processes on one directory corrupt it. Held until this process ends. */
export function lockDatabase(directory: string) {
  const file = `${directory}.pid`;
  const owner = existsSync(file) && Number(readFileSync(file, 'utf8'));
  if (owner && owner !== process.pid && isRunning(owner)) {
    throw new Error(
      `The local database is in use by process ${owner}. Stop that \`npm run dev\` first (or delete ${file}).`,
    );
  }
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, String(process.pid));
  process.on('exit', () => rmSync(file, { force: true }));
}
