import { watch } from 'node:fs';
import { MIGRATIONS_DIR } from './migrations';
import type { Backend } from './server';

export const warnOfEdits = (files: string[]) =>
  files.forEach((file) =>
    console.warn(`${file} changed after it was applied. To apply it again: npm run db:reset`),
  );

/** Applies new migrations as they are saved. A failing one is reported, and tried again on the next save. */
export function watchMigrations(backend: Backend) {
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  async function apply() {
    try {
      const { applied, edited } = await backend.migrate();
      for (const file of applied) console.log(`Applied ${file}`);
      warnOfEdits(edited);
    } catch (error) {
      console.error(error instanceof Error ? error.message : error);
    }
  }

  const watcher = watch(MIGRATIONS_DIR, () => {
    // One save is often several events.
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(apply);
    }, 200);
  });
  return () => {
    clearTimeout(timer);
    watcher.close();
  };
}
