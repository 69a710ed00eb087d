import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const MIGRATIONS_DIR = 'supabase/migrations';
export const PLATFORM_FILES = ['dev/backend/platform.sql', 'dev/backend/platform-access.sql'];

export interface Sql {
  /** Runs several statements as one transaction. */
  exec(statements: string): Promise<unknown>;
  rows<Row>(query: string): Promise<Row[]>;
}

export const migrationFiles = () =>
  readdirSync(MIGRATIONS_DIR)
    .filter((name) => name.endsWith('.sql'))
    .sort()
    .map((name) => `${MIGRATIONS_DIR}/${name}`);

// Windows editors add a byte-order mark and CRLF; neither is a change to the SQL.
const readSql = (file: string) =>
  readFileSync(join(process.cwd(), file), 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');

const withoutVersion = (file: string) => file.replace(/\/\d+_/, '/');

/** Applies each file that this database has not seen, whole or not at all. */
export async function applyOnce(sql: Sql, files: string[]) {
  await sql.exec(
    'create schema if not exists dev; create table if not exists dev.applied (file text primary key, hash text)',
  );
  const before = await sql.rows<{ file: string; hash: string }>('select * from dev.applied');
  const applied: string[] = [];
  const edited: string[] = [];

  for (const file of files) {
    const text = readSql(file);
    const hash = createHash('sha256').update(text).digest('hex');
    // A migration that has only been given another version is still the one that was applied.
    const wasRenamed = (row: { file: string }) =>
      !files.includes(row.file) && withoutVersion(row.file) === withoutVersion(file);
    const known = before.find((row) => row.file === file) ?? before.find(wasRenamed);
    if (known && known.hash !== hash) edited.push(file);
    // An empty file is one that its author has yet to write.
    if (known || !text.trim()) continue;
    try {
      await sql.exec(`${text}\n;insert into dev.applied values ('${file.replaceAll("'", "''")}', '${hash}')`);
    } catch (error) {
      // A file with its own BEGIN leaves the failed transaction open.
      if (/^\s*begin\s*;/im.test(text)) await sql.exec('rollback');
      throw new Error(`${file} failed: ${error instanceof Error ? error.message : error}`);
    }
    applied.push(file);
  }
  return { applied, edited };
}
