import { expect, test } from '@playwright/test';
import { setUp } from '../support/project';
import { migrationsOf, upgrade } from './commands';

const RELEASED = 'd810416';

// It takes the gateway down and counts every socket, as that release's tests could with their one worker.
const OWN_TEST = `import { expect, test } from '@/e2e/support/fixtures';
import { gatewayOf } from '@/e2e/support/gateway';

test('tools: the gateway goes down', async ({ openModule, page, platform, allowErrors }) => {
  allowErrors(/WebSocket connection/);
  await openModule({ page: '/tools' });
  await expect.poll(gatewayOf(platform).sockets).toHaveLength(1);
  await page.getByLabel('Gateway down').check();
  await expect.poll(gatewayOf(platform).sockets).toEqual([]);
});
`;

const OWN_UNIT_TEST = `import { expect, test } from 'vitest';
import { isUuid } from './ids/uuid';

test('a word is no id', () => expect(isUuid('word')).toBe(false));
`;

test(`a module of ${RELEASED} upgrades with no conflict, keeps its own tests, and is rid of the starter’s`, async () => {
  const project = await setUp(RELEASED, 'released-d810416', '--id yard');
  await project.run('npm run generate -- table tools name:text:required');
  project.write('features/tools/gateway.slow.spec.ts', OWN_TEST);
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
  await project.run('npm run typecheck');
  expect(await project.run('npx vitest run')).toMatch(/Test Files +2 passed/);
  const passed = await project.passes('features.tools');
  for (const file of ['tools.spec.ts', 'gateway.slow.spec.ts']) expect(passed).toContain(file);
});
