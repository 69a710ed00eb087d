import { expect, test } from '@playwright/test';
import { setUp } from '../support/project';
import { checkTypes } from '../support/type-check';
import { migrationsOf, upgrade } from './commands';

const RELEASED = 'd810416';

const OWN_UNIT_TEST = `import { expect, test } from 'vitest';
import { isUuid } from './ids/uuid';

test('a word is no id', () => expect(isUuid('word')).toBe(false));
`;

test(`a module of ${RELEASED} upgrades with no conflict, keeps its own tests, and is rid of the starter’s`, async () => {
  const project = await setUp(RELEASED, 'released-d810416', '--id yard');
  await project.run('npm run generate -- table tools name:text:required');
  project.write('features/tools/more.slow.spec.ts', project.read('features/tools/tools.spec.ts'));
  project.write('lib/mine.test.ts', OWN_UNIT_TEST);
  project.edit('e2e/support/sample-row.ts', 'object> = {};', "object> = { yard_jobs: { kind: 'ours' } };");
  await project.commit();
  const migrations = migrationsOf(project);

  const { status, output } = await upgrade(project);
  expect(status, output).toBe(0);
  expect(migrationsOf(project).slice(0, migrations.length)).toEqual(migrations);
  expect(project.read('e2e/support/sample-row.ts')).toContain("kind: 'ours'");
  expect([...project.contents().keys()].filter((path) => path.endsWith('.test.ts')).sort()).toEqual([
    'lib/mine.test.ts',
    'supabase/schema.test.ts',
  ]);
  // This fails if the lockfile does not fit package.json.
  await project.run('npm ci --dry-run --offline --ignore-scripts');

  project.borrowPackages();
  await checkTypes(project.root);
  expect(await project.run('npx vitest run')).toMatch(/Test Files +2 passed/);
  // Only listed, which spares a build: the test of 7505835 runs such files, and they import the same.
  const listed = await project.run('npx playwright test --list');
  for (const file of ['tools.spec.ts', 'more.slow.spec.ts', 'lifecycle.spec.ts'])
    expect(listed).toContain(file);
  expect(listed).not.toContain('renewal.spec.ts');
});
