import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { ALPHA, ANON_KEY, PASSWORD } from '@/dev/backend/accounts';
import { freePlatformPorts, listen, requireFreePort } from '@/dev/ports';
import { addTestPages, copyModule } from '@/e2e/support/build';
import { runScript } from '../support/dev-process';
import { expect } from '@/e2e/support/components';
import { gatewayOf } from '@/e2e/support/gateway';
import { bucketAt } from '@/e2e/support/storage';
import { adminClient, signIn } from '@/e2e/support/supabase';
import { componentTest as base } from '../modules/example';

const test = base.extend({
  async project({}, use) {
    const directory = addTestPages(copyModule('dev-command'));
    const ports = await freePlatformPorts();
    const started = [];
    const run = (...words) => started[started.push(runScript(directory, words, ports)) - 1];
    await use({
      ports,
      run,
      file: (path) => join(directory, path),
      shellUrl: `http://localhost:${ports.SHELL_PORT}`,
    });
    for (const script of started) await script.stop();
  },
});

// One after another, so that they can share a folder and its compiler's cache.
test.describe.configure({ mode: 'default' });

test('npm run dev: hot reload, a new migration, Ctrl-C, kept data, and db:reset', async ({
  project,
  page,
  allowErrors,
}) => {
  const { run, file, ports, shellUrl } = project;
  const app = page.frameLocator('iframe');
  async function start() {
    const dev = run('dev/start.mjs');
    await dev.prints(`Open ${shellUrl}`);
    await page.goto(`${shellUrl}/?page=/contract`);
    await expect(app.getByTestId('auth')).toHaveText('alpha@example.test', { timeout: 60_000 });
    return dev;
  }

  let dev = await start();
  expect(dev.output().match(/https?:\/\/\S+/g)).toEqual([shellUrl]);
  await app.getByLabel('Draft').fill('kept');
  await app.getByRole('button', { name: 'Insert' }).click();
  await expect(app.getByTestId('notes')).toHaveText('kept');

  const requests = () => page.getByRole('listitem').filter({ hasText: 'REQUEST_AUTH_SESSION' }).count();
  const before = await requests();
  const source = file('app/contract/page.tsx');
  writeFileSync(source, readFileSync(source, 'utf8').replace('<h1>Contract', '<h1>Edited'));
  await expect(app.getByRole('heading', { name: 'Edited' })).toBeVisible();
  await expect(app.getByLabel('Draft')).toHaveValue('kept');
  expect(await requests()).toBe(before);
  // StrictMode has mounted everything twice, and the reload once more.
  await expect.poll(gatewayOf({ shellUrl }).sockets).toMatchObject([{ channels: ['telemetry', 'modules'] }]);

  const migration = 'supabase/migrations/29990101000000_later.sql';
  writeFileSync(file(migration), 'create table later (id int); select nonsense;');
  await dev.prints(`${migration} failed: column "nonsense" does not exist\n  at ${migration}:1:37`);
  writeFileSync(file(migration), 'create table later (id int);');
  await dev.prints(`Applied ${migration}`);

  const refused = run('dev/reset.ts');
  expect(await refused.exitCode).toBe(1);
  expect(refused.output()).toContain('The local database is in use');

  const supabaseUrl = `http://127.0.0.1:${ports.SUPABASE_PORT}`;
  const bucket = bucketAt(supabaseUrl, await signIn(supabaseUrl, 'member'));
  await bucket.upload(`${ALPHA.id}/kept`, 'kept', { contentType: 'text/plain' });

  await page.goto('about:blank');
  await dev.stop();
  expect(await dev.exitCode).toBe(0);
  for (const [name, port] of Object.entries(ports)) await requireFreePort(port, name);

  dev = await start();
  await expect(app.getByTestId('notes')).toHaveText('kept');
  const { signedUrl } = (await bucket.createSignedUrl(`${ALPHA.id}/kept`, 60)).data;
  expect(await (await fetch(signedUrl)).text()).toBe('kept');

  allowErrors(/403.*_next/);
  await page.locator('iframe').evaluate((frame) => {
    frame.sandbox = 'allow-scripts';
    frame.src += '';
  });
  await expect(app.getByText('Add allow-same-origin')).toBeVisible();
  await page.goto('about:blank');
  await dev.stop();

  expect(await run('dev/reset.ts').exitCode).toBe(0);
  expect(existsSync(file('.local/files'))).toBe(false);
  appendFileSync(file(migration), 'select nonsense;');
  dev = run('dev/start.mjs');
  expect(await dev.exitCode).toBe(1);
  expect(dev.output()).toMatch(new RegExp(`Creating the local database[^]*${migration} failed`));
  await requireFreePort(ports.MODULE_PORT, 'MODULE_PORT');
  rmSync(file(migration));
});

test('a table is changed in every way while npm run dev runs, and its rows, its file and the screens last', async ({
  project,
  page,
  allowErrors,
}) => {
  const { run, file, ports, shellUrl } = project;
  const compiled = { timeout: 60_000 };
  const app = page.frameLocator('iframe');
  const supabaseUrl = `http://127.0.0.1:${ports.SUPABASE_PORT}`;
  const rows = async () => (await adminClient(supabaseUrl).from('mymodule_loans').select().order('id')).data;
  const dev = run('dev/start.mjs');
  await dev.prints('Ready.');

  async function succeeds(line) {
    const script = run(...line.split(' '));
    expect(await script.exitCode, script.output()).toBe(0);
    return script.output();
  }
  async function generate(line) {
    const output = await succeeds(`scripts/generate.ts ${line}`);
    const [migration] = /supabase\S+/.exec(output);
    await dev.prints(`Applied ${migration}`);
    return { migration, output };
  }
  async function shows(path, text) {
    await page.goto(`${shellUrl}/?page=${path}`);
    await expect(app.getByText(text).first()).toBeVisible(compiled);
    await page.goto('about:blank');
  }

  const { migration } = await generate(
    'table loans code:text:required item:ref=items state:enum=out,back lent_on:date:default=today days:integer scan:file:required',
  );
  await succeeds('scripts/db-seed.ts loans 3');
  const stored = await rows();
  expect(stored).toHaveLength(3);
  const bucket = bucketAt(supabaseUrl, await signIn(supabaseUrl, 'member'));
  const download = async () => (await bucket.download(stored[0].scan.path)).data?.text();
  const text = await download();
  expect(text).toHaveLength(stored[0].scan.size);

  appendFileSync(file(migration), 'alter table mymodule_loans add extra text;');
  await dev.prints('with all of its rows, accounts and files');
  await dev.prints('Run: npm run db:types');
  expect(dev.output()).toContain('A deployed migration must not be edited');
  expect(await rows()).toEqual(stored.map((row) => ({ ...row, extra: null })));

  await generate('rename loans code number');
  await generate('choice loans state late');
  await generate('optional loans number');
  expect((await generate('drop loans extra')).output).toContain('The local database has 0.');
  expect(await rows()).toEqual(stored.map(({ code, ...row }) => ({ ...row, number: code })));
  await page.goto(`${shellUrl}/?page=/loans`);
  await expect(app.getByRole('link', { name: stored[0].code })).toBeVisible(compiled);
  await app.getByRole('button', { name: 'Add' }).click();
  const today = await page.evaluate(() => new Date().toLocaleDateString('sv'));
  await expect(app.getByRole('dialog').getByLabel('Lent on')).toHaveValue(today, compiled);
  await page.goto('about:blank');

  // By hand, which leaves the definition behind.
  allowErrors(/the field "days" is no column|500.*\/loans/);
  const byHand = 'supabase/migrations/29990101000000_by_hand.sql';
  writeFileSync(file(byHand), 'alter table mymodule_loans rename days to weeks;');
  await succeeds('scripts/db-types.ts');
  await shows('/loans', 'features/loans/loans.table.ts: the field "days" is no column');
  await shows('/', 'Pallet wrapper');
  rmSync(file(byHand));
  await dev.prints(`${byHand} was removed after it was applied`);
  await succeeds('scripts/db-types.ts');
  expect((await rows()).map(({ days }) => days)).toEqual(stored.map(({ days }) => days));
  await shows(`/loans/${stored[0].id}`, stored[0].scan.name);
  expect(await download()).toBe(text);

  expect((await generate('drop loans')).output).toContain('with their files. The local database has 3.');
  expect(readdirSync(file('.local/files'))).toEqual([]);
  await page.goto(shellUrl);
  await expect(app.getByText('Pallet wrapper')).toBeVisible(compiled);
  await expect(app.getByRole('link', { name: 'Loans' })).toHaveCount(0);
  await page.goto('about:blank');
});

test('a taken port is named', async ({ project }) => {
  const close = await listen(createServer(), project.ports.MODULE_PORT, 'MODULE_PORT');
  const dev = project.run('dev/start.mjs');
  expect(await dev.exitCode).toBe(1);
  expect(dev.output()).toContain(
    `Port ${project.ports.MODULE_PORT} is in use. Stop what is using it, or set MODULE_PORT`,
  );
  await close();
});

test('with another project in an untidy .env.local, the Shell asks for a sign-in', async ({
  project,
  page,
  platform,
  organization,
  allowErrors,
}) => {
  allowErrors(/400.*grant_type=password/);
  const settings = `\uFEFFNEXT_PUBLIC_SUPABASE_URL = ${platform.supabaseUrl}/ \r\nNEXT_PUBLIC_SUPABASE_ANON_KEY=" ${ANON_KEY} "\r\n`;
  writeFileSync(project.file('.env.local'), settings);
  await project.run('dev/start.mjs').prints('Ready.');
  await requireFreePort(project.ports.SUPABASE_PORT, 'SUPABASE_PORT');

  await page.goto(`${project.shellUrl}/?page=/contract`);
  await page.getByLabel('Organization').fill(organization.id);
  await page.getByLabel('Email').fill('both@example.test');
  for (const password of ['wrong', PASSWORD]) {
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Sign in' }).click();
    if (password === 'wrong') await expect(page.getByRole('alert')).toHaveText('Invalid login credentials');
  }
  await expect(page.frameLocator('iframe').getByTestId('auth')).toHaveText('both@example.test', {
    timeout: 60_000,
  });
  await page.goto('about:blank');
});

test('npm run dev:module without settings says which are missing', async ({ project, page, request }) => {
  await project.run('dev/module-only.ts').prints('Ready in');
  const moduleUrl = `http://127.0.0.1:${project.ports.MODULE_PORT}`;
  expect((await (await request.get(`${moduleUrl}/api/health`)).json()).checks).toEqual({ supabase: false });
  await page.goto(moduleUrl);
  await expect(page.getByRole('heading', { name: 'This module is not configured' })).toBeVisible();
  await expect(page.getByText('NEXT_PUBLIC_SUPABASE_URL')).toBeVisible();
  await page.goto('about:blank');
});
