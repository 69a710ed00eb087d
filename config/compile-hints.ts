import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/**
 * Has Chromium compile React and Next off the main thread as they arrive, instead of function by function
 * while the first rows wait. Other browsers see a comment.
 */
export async function addCompileHints({ distDir }: { distDir: string }) {
  const manifest = await readFile(join(distDir, 'build-manifest.json'), 'utf8');
  const { rootMainFiles = [] }: { rootMainFiles?: string[] } = JSON.parse(manifest);
  for (const file of rootMainFiles) {
    const path = join(distDir, file);
    const script = await readFile(path, 'utf8');
    // One more line would put a source map out of step.
    if (!script.includes('\n//# sourceMappingURL=')) await writeFile(path, COMPILE_HINT + script);
  }
}
