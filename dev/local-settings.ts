import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const { loadEnvConfig } = createRequire(import.meta.url)('@next/env') as typeof import('@next/env');

/** Reads the .env files into process.env, as Next itself would. */
export function loadEnvFiles(mode: 'development' | 'production' = 'development') {
  const { loadedEnvFiles } = loadEnvConfig(process.cwd(), mode === 'development');
  // Windows PowerShell's `>` writes UTF-16, in which Next finds no settings and says nothing.
  const unreadable = loadedEnvFiles.find(({ contents }) => contents.includes('\0'));
  if (unreadable) throw new Error(`${unreadable.path} is not UTF-8. Save it as UTF-8.`);
  // Left set, this would make a child Next skip its own reading of the files.
  delete process.env.__NEXT_PROCESSED_ENV;
}

export const DATABASE_DIR = resolve('.local/database');
export const FILES_DIR = resolve('.local/files');
