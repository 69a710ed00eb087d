import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { degit } from './project';

const test = base.extend({
  async project({}, use) {
    const project = await degit();
    await use(project);
    rmSync(project.root, { recursive: true });
  },
});

const CHECKS = 'npm run lint && npm run typecheck && npx vitest run supabase/schema';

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

test('setup, then a table with awkward names: lint, types and its tests pass', async ({ project }) => {
  await project.run(`npm run setup -- --id fleet-tracker-2 --name "Ada's <Fleet>" --yes`);
  expect(project.mentioning(/my[- _]?module/i)).toEqual([]);
  expect(
    project
      .mentioning(/nostr|giggle|workrock|bridgewise|\bgr8\b/i)
      .filter((path) => path !== 'package-lock.json'),
  ).toEqual([]);
  expect(project.contents().get('package-lock.json')).not.toMatch(/nostr-|smart-widget|"resolved"/);
  expectLinksToHold(project.contents());

  await project.install();
  const name = 'order_'.padEnd(63 - 'fleettracker2_'.length, 'x');
  await project.run(
    `npm run generate -- table ${name} user:text:required order:integer price:decimal default:boolean end:date at:timestamp ref:uuid sort:enum=a,b:required q:ref=items group:longtext`,
  );
  const before = project.contents();
  await project.run('npm run setup -- --id fleet-tracker-2 --yes');
  await expect(project.run('npm run setup -- --id another')).rejects.toThrow('already set up');
  await expect(project.run(`npm run generate -- table ${name} a:text`)).rejects.toThrow('exists already');
  await expect(project.run('npm run setup -- --no-example')).rejects.toThrow('cannot be removed');
  expect(project.contents()).toEqual(before);

  await project.run(CHECKS);
  const passed = await project.passes('order.x|by keyboard');
  for (const file of [`${name.replace('_', '-')}.spec.ts`, 'tenants.spec.ts', 'items.spec.ts'])
    expect(passed).toContain(file);
});

test('without the example, the tutorial’s three commands edit none of the starter’s files, and all checks pass', async ({
  project,
}) => {
  await project.run('npm run setup -- --id work-log --no-example');
  expect(project.mentioning(/my[- _]?module|worklog_(items|service_visits)/i)).toEqual([]);
  expectLinksToHold(project.contents());
  await project.install();
  const before = project.contents();
  for (const line of [
    'table assets code:text:required:unique',
    'table work_orders title:text:required asset:ref=assets:required status:enum=open,done due_on:date notes:longtext',
    'column work_orders priority:integer',
  ]) {
    await project.run(`npm run generate -- ${line}`);
  }
  const changed = [...project.contents()]
    .filter(([path, text]) => before.get(path) !== text)
    .map(([path]) => path);
  expect(changed.filter((path) => !/^(app|features|supabase)\//.test(path))).toEqual([
    'lib/database.facts.ts',
    'lib/database.types.ts',
  ]);

  await project.run(CHECKS);
  const passed = await project.passes('assets|work.orders|API table');
  for (const file of ['assets.spec.ts', 'work-orders.spec.ts', 'tenants.spec.ts', 'lifecycle.spec.ts'])
    expect(passed).toContain(file);
});

test('setup for another host keeps that host alone, and the example can still be removed later', async ({
  project,
}) => {
  await project.run('npm run setup -- --id bet-slip --host gr8');
  const migrations = () =>
    [...project.contents().keys()].filter((path) => path.startsWith('supabase/migrations/'));
  const before = migrations();
  await project.run('npm run setup -- --no-example');
  expect(migrations()).toEqual(before.filter((path) => !/_(items|service_visits)\.sql$/.test(path)));
  expect(
    [...project.contents().keys()].filter((path) => /nostr|giggle|workrock|bridgewise/.test(path)),
  ).toEqual([]);
  expectLinksToHold(project.contents());
  await project.run('npm run typecheck && npx vitest run config && npm run embed:build');
});
