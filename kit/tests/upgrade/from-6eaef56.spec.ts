import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { setUp } from '../support/project';
import { checkTypes } from '../support/type-check';
import { COMPILED, migrationsOf, upgrade, withDevPlatform } from './commands';
import { makeReleasedModule, RELEASED } from './module-6eaef56';
import { expectWorkflowAndHistory } from './new-capabilities';

// The starter has since changed the first of these files, and moved the second.
const EDITS = [
  ['app/globals.css', 'app/globals.css', '--accent: #8ba5ff', '--accent: #8bd5a5'],
  ['dev/embed/protocol.ts', 'embed/protocol.ts', 'as it crosses', 'as it crosses the frame'],
];

async function expectRolesAndJob({ apiAs }) {
  const roles = { alpha: 'admin', both: 'member', member: 'member', viewer: 'viewer' };
  for (const [account, role] of Object.entries(roles)) {
    const call = await apiAs(account);
    expect(await (await call('GET', 'session')).json()).toMatchObject({ role, plan: 'enterprise' });
    const changed = await call('PATCH', 'db/fleet_vehicles?mileage=eq.900', { mileage: 900 });
    const started = await call('POST', 'jobs', { kind: 'add-vehicles', items: [{ plate: account }] });
    expect([changed.status, started.status]).toEqual(role === 'viewer' ? [403, 403] : [204, 202]);
  }
}

for (const hasExample of [true, false]) {
  test(`a module of ${RELEASED} ${hasExample ? 'with' : 'without'} the example upgrades with no conflict, passes its checks, and shows its rows`, async ({
    page,
  }) => {
    const project = await makeReleasedModule(hasExample);
    for (const [path, , from, to] of EDITS) project.edit(path, from, to);
    await project.commit();
    const migrations = migrationsOf(project);

    const { status, output } = await upgrade(project);
    expect(status, output).toBe(0);
    expect(output).toContain('npm run generate -- screens vehicles\n');
    for (const [, path, , to] of EDITS) expect(project.read(path)).toContain(to);
    expect(project.read('supabase/seed.sql')).toContain('SEED 1');
    expect(JSON.parse(project.read('module.json')).listing).toMatchObject({ category: 'iot', icon: '' });
    expect(migrationsOf(project).slice(0, migrations.length)).toEqual(migrations);
    expect(existsSync(join(project.root, 'features/equipment'))).toBe(hasExample);
    expect(
      project.mentioning(/my[- _]?module|nostr|giggle|<{7}/i).filter((path) => path !== 'package-lock.json'),
    ).toEqual([]);
    // This fails if the lockfile does not fit package.json.
    await project.run('npm ci --dry-run --offline --ignore-scripts');

    await project.commit();
    expect(await upgrade(project)).toEqual({
      status: 0,
      output: expect.stringContaining('The module is up to date.'),
    });
    expect(await project.run('git status --porcelain')).toBe('');

    if (hasExample) {
      // What was written against the release runs as it stood.
      await project.run('git checkout HEAD~ -- app/layout.tsx components/navigation.ts e2e/pages/contract');
    } else {
      const generate = () => project.run('npm run generate -- screens vehicles');
      await expect(generate()).rejects.toThrow('app/vehicles and e2e/vehicles.spec.ts');
      await project.run('git rm -rq app/vehicles e2e/vehicles.spec.ts');
      await generate();
    }
    project.borrowPackages();
    await checkTypes(project.root);
    await project.run('npx vitest run supabase/schema');
    // Both modules have the same table, so only one runs its tenant tests, and tries the roles and the job below.
    const tests = hasExample ? 'vehicles|API table|by keyboard' : 'vehicles.spec';
    expect(await project.passes(tests)).toContain('vehicles.spec.ts');

    await withDevPlatform(project, async (platform) => {
      await page.goto(platform.shellUrl);
      const app = page.frameLocator('iframe');
      const tabs = hasExample ? ['Equipment', 'Service visits', 'Overview', 'Live'] : ['Home'];
      await expect(app.getByRole('navigation').first().getByRole('link')).toHaveText(
        [...tabs, 'Vehicles', 'About'],
        COMPILED,
      );
      if (hasExample)
        await expect(app.locator('tbody [data-part=name]')).toHaveText(['Staged', 'CNC mill'], COMPILED);
      await app.getByRole('link', { name: 'Vehicles' }).click();
      await expect(app.getByRole('row', { name: 'WX 123 900' })).toBeVisible(COMPILED);
      if (hasExample) await expectRolesAndJob(platform);
    });
    // Only this one has given its table today's screens.
    if (!hasExample)
      await expectWorkflowAndHistory(project, {
        prefix: 'fleet_',
        table: 'vehicles',
        filter: 'mileage=eq.900',
      });
  });
}

test('a refused or failed upgrade changes nothing, and a true conflict gets markers and a line', async () => {
  const project = await setUp(RELEASED, 'conflict', '--id fleet --host gr8');
  const unchangedBy = async (...words) => {
    const before = project.contents();
    const result = await upgrade(project, ...words);
    expect(project.contents()).toEqual(before);
    return result;
  };
  const answer = (status, text) => ({ status, output: expect.stringContaining(text) });

  expect(await unchangedBy()).toEqual(answer(1, 'git init'));
  await project.commit();
  project.edit('package.json', '">=20.19"', '">=22"');
  project.edit('supabase/seed.sql', 'Sample rows', 'Our rows');
  project.write('supabase/migrations/20261221000000_taken.sql', 'create schema fleet_internal;');
  expect(await unchangedBy()).toEqual(answer(1, 'uncommitted changes'));
  await project.commit();
  const missing = pathToFileURL(join(project.root, 'missing')).href;
  expect(await unchangedBy('--from', missing)).toEqual(answer(1, 'could not be cloned'));
  expect(await unchangedBy()).toEqual(
    answer(1, '_fleet_roles.sql failed: schema "fleet_internal" already exists'),
  );
  await project.run('git rm -q supabase/migrations/20261221000000_taken.sql');
  await project.commit();

  const { status, output } = await upgrade(project);
  expect([status, output.match(/(?<=CONFLICT )\S+/g)], output).toEqual([
    2,
    ['package.json:', 'supabase/seed.sql:'],
  ]);
  expect(project.read('package.json')).toContain(
    '<<<<<<< your module\n    "node": ">=22"\n=======\n    "node": ">=20.19 <25"\n>>>>>>> the new starter\n',
  );
  expect(project.mentioning(/<{7} your module/)).toEqual(['package.json', 'supabase/seed.sql']);
  expect([...project.contents().keys()].filter((path) => /^lib.*hosts\/(gr8|giggle)/.test(path))).toEqual([
    'lib/shell/hosts/gr8.ts',
  ]);
});
