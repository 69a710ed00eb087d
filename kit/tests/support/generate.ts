import { execSync } from 'node:child_process';
import { resolve } from 'node:path';

/**
 * Runs what would follow `npm run generate --`. A shell reads the words, as it does a reader's quotes. The commands share one
 * process, because starting it is most of a command's time.
 */
export function generate(cwd: string, ...commands: string[]) {
  if (!commands.length) return;
  const words = commands.join(' + ').replace(/\s+/g, ' ');
  const script = resolve('kit/tests/support/generate-each.ts');
  execSync(`"${process.execPath}" --import tsx "${script}" ${words}`, { cwd, stdio: 'pipe' });
}
