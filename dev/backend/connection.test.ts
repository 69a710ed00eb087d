import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from './connection';

function brokenDatabase() {
  const parent = mkdtempSync(join(tmpdir(), 'database-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const directory = join(parent, 'database');
  mkdirSync(directory);
  writeFileSync(join(directory, 'PG_VERSION'), '17\n');
  return directory;
}

test('a database whose making was cut short is made again', async () => {
  const directory = brokenDatabase();
  writeFileSync(`${directory}.unfinished`, '');
  const { sql, connection } = await connect({ directory });
  expect(await sql.rows('select 1 as one')).toEqual([{ one: 1 }]);
  await connection.close();
  expect(existsSync(`${directory}.unfinished`)).toBe(false);
});

test('any other damaged database is kept, and the error says how to start over', async () => {
  const directory = brokenDatabase();
  await expect(connect({ directory })).rejects.toThrow('npm run db:reset');
  expect(existsSync(join(directory, 'PG_VERSION'))).toBe(true);
});
