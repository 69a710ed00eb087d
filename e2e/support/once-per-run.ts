import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Only one process can create a folder, so the one that does has the lock. */
function tryToCreate(folder: string) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

export type OncePerRun = (name: string, work: () => unknown) => Promise<void>;

/**
 * For what several processes need, such as a build: the first that asks does the work, and the others wait for it. If it
 * fails, all of them do. They meet in `runFolder`, which has to be a new one for each run.
 */
export const oncePerRunIn =
  (runFolder: string): OncePerRun =>
  async (name, work) => {
    const [lock, outcome] = [join(runFolder, name), join(runFolder, `${name}.outcome`)];
    mkdirSync(runFolder, { recursive: true });
    if (tryToCreate(lock)) {
      let failure = '';
      try {
        await work();
      } catch (error) {
        failure = (error instanceof Error && error.stack) || `${name} failed: ${error}`;
      }
      // It is renamed, so that nobody reads it half written.
      writeFileSync(join(lock, 'outcome'), failure);
      renameSync(join(lock, 'outcome'), outcome);
    }
    while (!existsSync(outcome)) await sleep(50);
    const failure = readFileSync(outcome, 'utf8');
    if (failure) throw new Error(failure);
  };
