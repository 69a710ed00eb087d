import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { buildModule, copyModule } from '@/e2e/support/build';
import { expect, test } from './cluster';

const filesIn = (root) =>
  readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => `${parentPath}/${name}`);

test('the standalone output runs outside the checkout, and writes nothing to disk', async ({
  cluster,
  page,
}) => {
  const stamps = () => filesIn(cluster.standalone.root).map((path) => [path, statSync(path).mtimeMs]);
  const before = stamps();
  await page.goto(cluster.shellUrl);
  const app = page.frameLocator('iframe');
  await expect(app.getByRole('cell', { name: 'Air compressor', exact: true })).toBeVisible();
  await app.getByRole('link', { name: 'Live' }).click();
  await expect(app.getByText('Live events are off')).toBeVisible();
  expect(stamps()).toEqual(before);
});

test('nothing from dev/ or the dev dependencies is traced', ({ cluster: { standalone } }) => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const devOnly = [
    ...Object.keys(packages).filter((path) => packages[path].dev),
    ...Object.keys(packages[''].devDependencies).map((name) => `node_modules/${name}`),
    // Next depends on these itself.
  ].filter((folder) => !['node_modules/@next/env', 'node_modules/sharp'].includes(folder));
  const files = filesIn(standalone.root).map((path) => path.slice(standalone.root.length + 1));
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((path) => devOnly.some((folder) => path.startsWith(`${folder}/`)))).toEqual([]);
  const tooling = ['dev', 'scripts', 'config', 'supabase'];
  expect(readdirSync(dirname(standalone.entry)).filter((entry) => tooling.includes(entry))).toEqual([]);
  expect(
    filesIn(standalone.root).filter((path) =>
      /local-password|sb_secret_local/.test(readFileSync(path, 'latin1')),
    ),
  ).toEqual([]);
});

test('a production build without its settings fails, and names them', async () => {
  await expect(buildModule(copyModule('unconfigured'), { NEXT_PUBLIC_WS_URL: 'nonsense' })).rejects.toThrow(
    /SUPABASE_URL is missing[^]*ANON_KEY is missing[^]*WS_URL must be a URL/,
  );
});
