import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { generate } from '../support/generate';
import { degit } from '../support/project';
import { checkTypes } from '../support/type-check';

const test = base.extend({
  async project({}, use) {
    const project = await degit();
    await use(project);
    rmSync(project.root, { recursive: true });
  },
});

function expectLinksToHold(contents) {
  for (const [path, text] of [...contents].filter(([path]) => path.endsWith('.md'))) {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(path, '..', target),
    );
    expect(
      targets.filter((target) => !contents.has(target)),
      path,
    ).toEqual([]);
  }
}

/** The files that are not the checkout's under another name. `npm run lint` has seen the rest. */
function filesOfItsOwn(project, id) {
  const withoutLayout = (text) => text.replace(/[\s,]/g, '');
  const isAsInCheckout = (path, text) =>
    existsSync(path) &&
    withoutLayout(text.replaceAll(id, 'my-module').replaceAll(id.replaceAll('-', ''), 'mymodule')) ===
      withoutLayout(readFileSync(path, 'latin1'));
  return [...project.contents()].filter(([path, text]) => !isAsInCheckout(path, text)).map(([path]) => path);
}

test('setup renames everything and removes the other hosts and the starter’s own tests; a command that is refused changes nothing', async ({
  project,
}) => {
  project.write('lib/mine.test.ts', '');
  await project.run(`npm run setup -- --id fleet-tracker-2 --name "Ada's <Fleet>" --yes`);
  expect(project.mentioning(/my[- _]?module/i)).toEqual([]);
  expect(
    project
      .mentioning(/nostr|giggle|workrock|bridgewise|\bgr8\b/i)
      .filter((path) => path !== 'package-lock.json'),
  ).toEqual([]);
  expect(project.contents().get('package-lock.json')).not.toMatch(/nostr-|smart-widget|"resolved"/);
  expectLinksToHold(project.contents());
  const isOtherTest = (path) => /\.(test|spec|check)\.ts$/.test(path) && !/^(features|e2e)\//.test(path);
  expect(
    [...project.contents().keys()].filter(isOtherTest).sort(),
    'See scripts/setup/first-run/unit-tests.ts',
  ).toEqual(['lib/mine.test.ts', 'supabase/schema.test.ts']);
  const [, browserTests] = JSON.parse(project.read('package.json')).scripts.test.split(' && ');
  const specs = (await project.run(`npx ${browserTests} --list`)).match(/(?<=\[module\] › )[^:]+/g);
  expect([...new Set(specs)].sort()).toEqual(
    [
      'lifecycle',
      'tenants-delete',
      'tenants-files',
      'tenants-history',
      'tenants-keys',
      'tenants-people',
      'tenants-roles',
      'tenants-search',
      'tenants-summary',
      'tenants-update',
      'tenants',
    ].map((name) => `e2e/${name}.spec.ts`),
  );

  await project.run('npm run generate -- table loans item:ref=items');
  const before = project.contents();
  await project.run('npm run setup -- --id fleet-tracker-2 --yes');
  await expect(project.run('npm run setup -- --id another')).rejects.toThrow('already set up');
  await expect(project.run('npm run generate -- table loans a:text')).rejects.toThrow('exists already');
  await expect(project.run('npm run setup -- --no-example')).rejects.toThrow('cannot be removed');
  expect(project.contents()).toEqual(before);
  await project.run('npx prettier --check .');
});

test('without the example, documents and a table with awkward names edit none of the starter’s files, and all checks pass', async ({
  project,
}) => {
  await project.run('npm run setup -- --id work-log --no-example');
  expect(project.mentioning(/my[- _]?module|worklog_(items|service_visits)/i)).toEqual([]);
  expectLinksToHold(project.contents());
  await project.install();
  const before = project.contents();
  await project.run('npm run generate -- table drafts title:text:unique state:enum=a,b scan:file');
  await project.run('npm run generate -- drop drafts');
  const after = project.contents();
  const differing = [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) => before.get(path) !== after.get(path),
  );
  expect(differing.map((path) => path.replace(/\d+_/, ''))).toEqual(
    ['drafts', 'drafts_drop'].map((name) => `supabase/migrations/worklog_${name}.sql`),
  );

  const longest = 'order_'.padEnd(63 - 'worklog_'.length, 'x');
  generate(
    project.root,
    'table assets code:text:required:unique manual:file --policy admins',
    'table work_orders title:text:required asset:ref=assets:required status:enum=open,done due_on:date notes:longtext',
    'column work_orders priority:integer number:counter=0 spares:refs=assets:required photos:files',
    'lines work_orders work_order_costs order:integer:required price:money=JPY "end:money=JPY:computed=order*price"',
    'column work_orders total:sum=work_order_costs.end',
    'workflow work_orders status open:done:admin --lock done',
    'dashboard desk work_orders',
    `table ${longest} user:text:required order:integer price:decimal default:boolean end:date at:timestamp ref:uuid sort:enum=a,b:required q:ref=assets group:longtext from:file:required --policy private`,
  );
  const changed = [...project.contents()]
    .filter(([path, text]) => before.get(path) !== text)
    .map(([path]) => path);
  expect(changed.filter((path) => !/^(app|features|supabase)\//.test(path))).toEqual([
    'lib/database.facts.ts',
    'lib/database.types.ts',
  ]);

  const own = filesOfItsOwn(project, 'work-log');
  expect(own).toEqual(
    expect.arrayContaining(['app/api/session/route.ts', 'features/assets/assets.table.ts']),
  );
  const quoted = (paths) => paths.map((path) => `"${path}"`).join(' ');
  await project.run(
    `npx eslint --max-warnings 0 ${quoted(own.filter((path) => /\.(tsx?|mjs)$/.test(path)))}`,
  );
  await project.run(`npx prettier --check --ignore-unknown ${quoted(own)}`);
  await project.run('npm run typecheck && npx vitest run supabase/schema');
  // None of these needs a build. The screenshots below make one, and open it in the Shell.
  const passed = await project.passes('assets|work.order|order.x');
  for (const file of [
    'assets',
    'work-orders',
    'work-order-costs',
    'tenants-documents',
    longest.replace('_', '-'),
    'tenants',
    'tenants-roles',
    'tenants-files',
    'tenants-search',
  ])
    expect(passed).toContain(`${file}.spec.ts`);

  const manifest = JSON.parse(project.read('module.json'));
  Object.assign(manifest.listing, {
    shortDescription: 'Keeps a log of the work on your assets.',
    description: 'Keeps a log of the work on your assets, with its costs, its photos and its approval.',
    supportEmail: 'help@work-log.tools',
  });
  project.write('module.json', JSON.stringify(manifest));
  await expect(project.run('npm run validate')).rejects.toThrow('FAIL screenshot');
  expect(await project.run('npm run screenshots')).toContain('Wrote public/listing/work-orders.png');
  expect(await project.run('npm run validate')).toMatch(/ok +first-page[^]*ok +three-screenshots/);
});

test('setup for another host keeps that host alone, and the example can still be removed later', async ({
  project,
}) => {
  await project.run('npm run setup -- --id bet-slip --host gr8');
  const migrations = () =>
    [...project.contents().keys()].filter((path) => path.startsWith('supabase/migrations/'));
  const before = migrations();
  await project.run('npm run setup -- --no-example');
  expect(migrations()).toEqual(before.filter((path) => !/_(items|service_visits)(_\w+)?\.sql$/.test(path)));
  expect(
    [...project.contents().keys()].filter((path) => /nostr|giggle|workrock|bridgewise/.test(path)),
  ).toEqual([]);
  expectLinksToHold(project.contents());
  await checkTypes(project.root);
  await project.run('npm run embed:build');
  // Setup has cut the other hosts out of the settings, so the starter's test of them is run once more.
  project.write(
    'config/environment.test.ts',
    readFileSync('config/environment.test.ts', 'utf8').replaceAll('my-module', 'bet-slip'),
  );
  await project.run('npx vitest run config');
});
