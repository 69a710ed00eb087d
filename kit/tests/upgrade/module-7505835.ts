import { generate } from '../support/generate';
import { setUp } from '../support/project';

export const RELEASED = '7505835';

// Between them they have every column type and every policy of that release.
const COMMANDS = [
  `table assets code:text:required:unique notes:longtext weight:integer cost:decimal active:boolean bought_on:date
    checked_at:timestamp tag:uuid manual:file --policy members`,
  'table prices name:text:required:unique status:enum=draft,final --policy admins',
  'column prices asset:ref=assets',
  'table remarks title:text:required --policy own',
  'table claims title:text:required receipt:file:required --policy private',
  'limits',
];

export const ASSET = {
  code: 'PUMP-1',
  notes: 'Two\nlines',
  weight: 900,
  cost: 12.5,
  active: true,
  bought_on: '2026-01-31',
  checked_at: '2026-07-01T10:00:00+00:00',
  tag: 'c0000000-0000-4000-8000-000000000003',
};

/** One more than an import's step takes, so that its job can be left half done. */
export const IMPORTED_ROWS = 501;

/** What the release stored, in `.local/stored.json`. */
export interface Stored {
  importJob: string;
  ownJob: string;
  /** The values of a file that a row holds, one that only its row's creator may read, and one that no row has taken. */
  files: Record<'manual' | 'receipt' | 'waiting', { path: string }>;
}

const JOBS = `import { z } from 'zod';
import { defineJob, insertInto } from '@/lib/jobs/define';

export const addVotes = defineJob({
  kind: 'add-votes',
  input: z.object({ title: z.string() }),
  batchSize: 500,
  step: async (items) => ({ writes: [insertInto('depot_votes', items)], report: [] }),
});
`;

// It calls the release's own routes, with no server. It is a test because only Vitest can load them without a build.
const STORE = `
import { writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { ALPHA, ANON_KEY } from '@/dev/backend/accounts';
import { startBackend } from '@/dev/backend/server';
import { freePorts } from '@/dev/ports';

// As if the server had stopped right after each response.
vi.mock('next/server', () => ({ after() {} }));

test('store', async () => {
  const { url, sql, close } = await startBackend((await freePorts(1))[0], { directory: '.local/database' }, '.local/files');
  vi.stubEnv('NEXT_PUBLIC_SUPABASE_URL', url);
  vi.stubEnv('NEXT_PUBLIC_SUPABASE_ANON_KEY', ANON_KEY);
  vi.resetModules();
  const { signIn } = await import('@/e2e/support/supabase');
  const { bucketAt } = await import('@/e2e/support/storage');
  const { withOrg } = await import('@/lib/server/with-org');
  const { runJob } = await import('@/lib/jobs/run');
  const rows = await import('@/app/api/db/[table]/route');
  const jobs = await import('@/app/api/jobs/route');
  const imports = await import('@/app/api/tables/[table]/import/route');
  const exports = await import('@/app/api/tables/[table]/export/route');
  const [alpha, member, viewer] = [await signIn(url, 'alpha'), await signIn(url, 'member'), await signIn(url, 'viewer')];

  async function call(handler, { access_token }, table, body, query = '') {
    const headers = { Authorization: 'Bearer ' + access_token, 'X-Organization-Id': ALPHA.id };
    const request = new Request('http://module/?' + query, { method: body ? 'POST' : 'GET', headers, body });
    const response = await handler(request, { params: { table: 'depot_' + table } });
    expect(response.ok, await response.clone().text()).toBe(true);
    return response;
  }
  const add = (session, table, row) => call(rows.POST, session, table, JSON.stringify(row));
  async function upload(name) {
    const path = ALPHA.id + '/' + crypto.randomUUID();
    expect((await bucketAt(url, member).upload(path, name, { contentType: 'text/plain' })).error).toBeNull();
    return { path, name, type: 'text/plain', size: name.length };
  }

  const files = { manual: await upload('manual.txt'), receipt: await upload('receipt.txt'), waiting: await upload('waiting.txt') };
  await add(member, 'assets', { ...${JSON.stringify(ASSET)}, manual: files.manual });
  await add(alpha, 'remarks', { title: 'By the admin' });
  await add(member, 'remarks', { title: 'By the member' });
  await add(member, 'claims', { title: 'Taxi', receipt: files.receipt });
  await add(viewer, 'votes', { title: 'By the viewer' });
  await sql.exec("update organization_members set role = 'viewer' where user_id = (select id from auth.users where email = 'both@example.test')");
  for (const format of ['csv', 'xlsx']) {
    const exported = await call(exports.GET, alpha, 'assets', undefined, 'format=' + format);
    writeFileSync('.local/assets.' + format, Buffer.from(await exported.arrayBuffer()));
  }

  const lines = Array.from({ length: ${IMPORTED_ROWS} }, (_, index) => 'Price ' + index + ',final,PUMP-1');
  const { id: importJob } = await (await call(imports.POST, alpha, 'prices', ['Name,Status,Asset', ...lines].join('\\n'))).json();
  const takeOneStep = withOrg(async (request, context) => {
    await runJob(request, context, importJob, request.signal).next();
    return new Response();
  });
  await call(takeOneStep, alpha);
  expect(await sql.rows('select from depot_prices')).toHaveLength(${IMPORTED_ROWS - 1});
  const staged = JSON.stringify({ kind: 'add-votes', items: [{ title: 'Staged' }] });
  const { id: ownJob } = await (await call(jobs.POST, member, '', staged)).json();

  writeFileSync('.local/stored.json', JSON.stringify({ importJob, ownJob, files }));
  await close();
}, 300_000);`;

/** A module as an author of the release had it: its generated tables, and what its own code stored in them. */
export async function makeReleasedModule() {
  const project = await setUp(RELEASED, 'released-7505835', '--id depot');
  const manifest = JSON.parse(project.read('module.json'));
  manifest.listing.pricing = { price_starter: 29, price_free_limits: { max_items: 100 } };
  project.write('module.json', `${JSON.stringify(manifest, null, 2)}\n`);

  // The generator has no --policy for this access, so an author changes its migration.
  const [migration = ''] =
    (await project.run('npm run generate -- table votes title:text')).match(/supabase\S+sql/) ?? [];
  project.edit(migration, "'members');", "'everyone');");
  generate(project.root, ...COMMANDS);
  project.write('features/votes/jobs.ts', JOBS);

  project.write('dev/store.test.ts', STORE);
  // The release's Vitest looks for this file in the module's own node_modules, and this copy borrows the checkout's.
  project.write('node_modules/server-only/empty.js', '');
  await project.run('npx vitest run dev/store.test.ts && rm -r dev/store.test.ts node_modules');
  return { project, stored: JSON.parse(project.read('.local/stored.json')) as Stored };
}
