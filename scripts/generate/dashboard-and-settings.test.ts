import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { readFacts } from '../../dev/backend/facts';
import { createPlainPostgres } from '../../dev/backend/plain-postgres';
import { readRelations } from '../../dev/backend/schema';
import { listFiles, readText } from '../project/files';

const database = await createPlainPostgres();
const checkout = process.cwd();
const root = mkdtempSync(join(tmpdir(), 'dashboard-'));
const isCopied = (path) => /^(app\/|features\/|supabase\/|lib\/database\.|\.prettier)/.test(path);
for (const path of listFiles().filter(isCopied)) cpSync(path, join(root, path));
process.chdir(root);
vi.spyOn(console, 'log').mockImplementation(() => {});
afterAll(async () => {
  await database.close();
  process.chdir(checkout);
  rmSync(root, { recursive: true });
});

async function generate(line) {
  const [name, ...words] = line.split(' ');
  const command = (await import(`./commands/${name}.ts`))[name];
  const { carryOut } = await import('./carry-out');
  await carryOut(
    await command.plan(words, { relations: await readRelations(database), database, flags: {} }),
    database,
    false,
  );
}

const tilesIn = (path) =>
  readText(path)
    .match(/<(Figure|\w+Chart|RowList)[^]*?\/>/g)
    .map((tile) => tile.replace(/\s+/g, ' ').replace(/ (table=\{\w+\}|title=\{\{.*\}\})|^<| \/>/g, ''));

test('a dashboard is made of what each column is for', async () => {
  await generate(
    'table repairs title:text year:integer cost:money=EUR due_on:date reported_on:date status:enum=open,waiting,done follows:ref=repairs',
  );
  await generate('dashboard repair-desk repairs');
  expect(tilesIn('features/repair-desk/RepairDeskDashboard.tsx')).toEqual([
    'Figure during="reported_on"',
    "Figure filters={(day) => ({ due_on: `..${day(-1)}`, status: 'open,waiting' })}",
    'Figure measure="sum:cost" during="reported_on"',
    "Figure filters={{ status: 'open,waiting' }}",
    'BarChart measure="sum:cost" by="reported_on"',
    'ShareChart by="status" during="reported_on"',
    'BarChart measure="sum:cost" by="follows_id" during="reported_on"',
    `RowList filters={{ status: 'open,waiting' }} sort="due_on" columns={['status', 'due_on']}`,
  ]);

  await generate('table checks temperature:decimal');
  await generate('dashboard cold checks');
  expect(tilesIn('features/cold/ColdDashboard.tsx')).toContain(
    'LineChart measure="avg:temperature" by="created_at"',
  );
});

test('a dashboard takes the place of setup’s first page, unless its author has edited that', async () => {
  const { START_PAGE } = await import('../project/start-page');
  const { formatFiles, writeFiles } = await import('../project/files');
  const firstPage = () => readText('app/page.tsx');
  expect(firstPage()).not.toContain('ColdDashboard');

  writeFiles(new Map([...START_PAGE].map(([path, text]) => [path, text.replace('Start', 'Pulpit')])));
  await generate('dashboard second checks');
  expect(firstPage()).toContain('HomeScreen');

  writeFiles(await formatFiles(START_PAGE));
  await generate('dashboard third checks');
  expect(firstPage()).toBe(readText('app/third/page.tsx'));
  expect(readText('features/third/tabs.ts')).toContain("href: '/', section: '/third'");
  expect(existsSync('features/start-page')).toBe(false);
});

test.each([
  ['dashboard cold repairs', 'app/cold exists already'],
  ['dashboard other nothing', 'There is no table'],
  ['dashboard other checks checks', 'given twice'],
  ['dashboard Other checks', 'The dashboard name'],
  ['settings contact:text:required', '"contact" would have no value'],
  ['settings since:timestamp:default=now', '"since" would have no value'],
  ['settings a:integer:default=1 b:integer:computed=a*2', '"b" would have no value'],
  ['settings code:text:unique', 'cannot be unique'],
])('%s is refused', async (line, reason) => {
  await expect(generate(line)).rejects.toThrow(reason);
  expect(['app/other', 'app/settings'].filter(existsSync)).toEqual([]);
});

test('settings are the admins’, count toward no plan, can be added to, and are dropped whole', async () => {
  await generate('settings days:integer:default=3 note:text notify:boolean');
  await generate('settings mode:enum=slow,fast:default=fast checks:refs=checks');
  const facts = readFacts(await readRelations(database))[`mymodule_settings`];
  expect(facts).toMatchObject({
    access: 'admins',
    isCounted: undefined,
    columns: {
      days: { initial: 3, isRequired: true },
      notify: { initial: false },
      mode: { initial: 'fast' },
    },
  });
  expect(readText('features/settings/settings.table.ts')).toMatch(/days:[^]*mode:[^]*checks:/);

  await generate('drop settings');
  expect(['app/settings', 'features/settings'].filter(existsSync)).toEqual([]);
});
