import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { StorageClient } from '@supabase/storage-js';
import { expect, test } from '@playwright/test';
import { ANON_KEY } from '@/dev/backend/accounts';
import { setUp } from '../support/project';
import { signIn } from '@/e2e/support/supabase';
import { checkTypes } from '../support/type-check';
import { COMPILED, migrationsOf, upgrade, withDevPlatform } from './commands';
import { ASSET, IMPORTED_ROWS, makeReleasedModule, RELEASED } from './module-7505835';
import { expectWorkflowAndHistory } from './new-capabilities';

const read = async (api, path) => (await api('GET', path)).json();
const titlesIn = async (api, table) =>
  (await read(api, `db/depot_${table}?order=title`)).map(({ title }) => title);

/** Watches a job, which makes it go on, and gives its summary once it is done. */
async function finish(api, id) {
  const events = await (await api('GET', `jobs/${id}/events`)).text();
  expect(events).toContain('event: done');
  return JSON.parse([...events.matchAll(/^data: ?(.*)$/gm)].at(-1)[1]);
}

async function expectJobsToFinish({ apiAs }, { importJob, ownJob }) {
  const [admin, member] = [await apiAs('alpha'), await apiAs('member')];
  expect(await finish(admin, importJob)).toMatchObject({ written: IMPORTED_ROWS, reported: 0 });
  const [asset] = await read(admin, 'db/depot_assets');
  expect(await read(admin, 'db/depot_prices?select=status,asset_id')).toEqual(
    Array(IMPORTED_ROWS).fill({ status: 'final', asset_id: asset.id }),
  );
  expect(await finish(member, ownJob)).toMatchObject({ written: 1 });
  expect(await titlesIn(member, 'votes')).toEqual(['By the viewer', 'Staged']);
}

async function expectExportsToImport({ apiAs }, project) {
  const api = await apiAs('member');
  for (const format of ['csv', 'xlsx']) {
    await api('PATCH', 'db/depot_assets?code=eq.PUMP-1', { weight: 1, notes: null, checked_at: null });
    const file = new Blob([readFileSync(join(project.root, `.local/assets.${format}`))]);
    const started = await api('POST', 'tables/depot_assets/import?update=code', file);
    expect(started.status, await started.clone().text()).toBe(202);
    await finish(api, (await started.json()).id);
    expect(await read(api, 'db/depot_assets'), format).toMatchObject([ASSET]);
  }
}

async function expectRolesToHold({ apiAs }) {
  // The release's database has `both` as a viewer, which a new one would not.
  const writable = { alpha: 'assets prices remarks votes', member: 'assets votes', both: 'votes' };
  const rows = {
    assets: 'code=eq.PUMP-1',
    prices: 'name=eq.Price 0',
    remarks: 'title=eq.By the admin',
    votes: 'title=eq.Staged',
  };
  for (const [account, tables] of Object.entries(writable)) {
    const api = await apiAs(account);
    for (const [table, filter] of Object.entries(rows)) {
      const { status } = await api('PATCH', `db/depot_${table}?${filter}`, { created_at: '2026-01-01' });
      expect(status, `${account} in ${table}`).toBe(tables.includes(table) ? 204 : 403);
    }
    expect(await titlesIn(api, 'claims'), account).toEqual(account === 'both' ? [] : ['Taxi']);
  }

  const member = await apiAs('member');
  const ids = (await read(member, 'db/depot_remarks?order=title')).map(({ id }) => id);
  expect((await member('POST', 'tables/depot_remarks/delete', { ids })).status).toBe(403);
  expect((await member('POST', 'tables/depot_remarks/delete', { ids: ids.slice(1) })).status).toBe(200);
  expect(await titlesIn(member, 'remarks')).toEqual(['By the admin']);
}

async function expectFilesToOpen({ apiAs, supabaseUrl }, { files }) {
  async function readableBy(account) {
    const { access_token } = await signIn(supabaseUrl, account);
    const headers = { apikey: ANON_KEY, Authorization: `Bearer ${access_token}` };
    const bucket = new StorageClient(`${supabaseUrl}/storage/v1`, headers).from('depot_files');
    const texts = Object.values(files).map(async ({ path }) => (await bucket.download(path)).data?.text());
    return (await Promise.all(texts)).filter(Boolean);
  }
  expect(await readableBy('member')).toEqual(['manual.txt', 'receipt.txt', 'waiting.txt']);
  expect(await readableBy('viewer')).toEqual(['manual.txt']);
  expect(await readableBy('beta')).toEqual([]);

  const member = await apiAs('member');
  const add = (receipt) => member('POST', 'db/depot_claims', { title: 'Train', receipt });
  expect((await add(files.manual)).status).toBe(409);
  expect((await add(files.waiting)).status).toBe(201);
}

test(`a module of ${RELEASED} upgrades with no conflict, passes its checks, keeps its rows, files, roles and jobs, and takes a workflow and a history`, async ({
  page,
}) => {
  const { project, stored } = await makeReleasedModule();
  project.edit('app/globals.css', '--canvas: #0d1017', '--canvas: #101a14');
  await project.commit();
  const migrations = migrationsOf(project);
  const ownFiles = () =>
    [...project.contents()].filter(([path]) =>
      /^(app|features)\/(assets|prices|remarks|claims|votes)\//.test(path),
    );
  const generated = ownFiles();

  const { status, output } = await upgrade(project);
  expect(status, output).toBe(0);
  expect(migrationsOf(project).slice(0, migrations.length)).toEqual(migrations);
  expect(ownFiles()).toEqual(generated);
  expect(project.read('app/globals.css')).toMatch(/shadcn\.css[^]*--canvas: #101a14/);
  // This fails if the lockfile does not fit package.json.
  await project.run('npm ci --dry-run --offline --ignore-scripts');

  project.borrowPackages();
  await checkTypes(project.root);
  await project.run('npx vitest run supabase/schema');
  // The tests that the release generated, and today's tenant tests of its tables that have files.
  expect(
    await project.passes('features.(assets|prices|remarks|claims|votes)|depot_(assets|claims)'),
  ).toContain('prices.spec.ts');

  await withDevPlatform(project, async (platform) => {
    expect(await read(await platform.apiAs('viewer'), 'db/depot_assets')).toMatchObject([
      { ...ASSET, manual: stored.files.manual },
    ]);
    await expectJobsToFinish(platform, stored);
    await expectExportsToImport(platform, project);
    await expectRolesToHold(platform);
    await expectFilesToOpen(platform, stored);

    await page.goto(`${platform.shellUrl}/?page=/assets`);
    const row = page.frameLocator('iframe').getByRole('row', { name: /PUMP-1/ });
    await expect(row).toContainText('900', COMPILED);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      row.getByRole('button', { name: 'Download manual.txt' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe('manual.txt');
  });
  await expectWorkflowAndHistory(project, { prefix: 'depot_', table: 'assets', filter: 'code=eq.PUMP-1' });
});

test(`a module of ${RELEASED} for another host upgrades too, with a warning if its id is refused by now`, async () => {
  const project = await setUp(RELEASED, 'refused-id', '--id agenda --host nostr --no-example');
  await project.commit();
  const { status, output } = await upgrade(project);
  expect(status, output).toBe(0);
  expect(output).toContain('WARNING The id "agenda"');
  expect(project.mentioning(/features\/equipment\/items|<{7}/)).toEqual(['scripts/setup/example.ts']);
});
