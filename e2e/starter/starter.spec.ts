import { exec } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { listFiles } from '../../scripts/project/files';

const run = (cwd, line) =>
  new Promise((done, fail) =>
    exec(line, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? fail(new Error(`${line}\n${stdout}${stderr}`)) : done(stdout),
    ),
  );

const test = base.extend({
  /** The last commit as degit would deliver it, outside the checkout, in a path with a space. */
  async project({}, use) {
    const root = mkdtempSync(join(tmpdir(), 'my project '));
    await run('.', `git archive HEAD | tar -x -C "${root}"`);
    // Borrowed for setup alone: afterwards the copy installs from its own, pruned lockfile.
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
    const contents = () =>
      new Map(listFiles(root).map((path) => [path, readFileSync(join(root, path), 'latin1')]));
    await use({
      run: (line) => run(root, line),
      install: () => (
        unlinkSync(join(root, 'node_modules')),
        run(root, 'npm ci --prefer-offline --no-audit')
      ),
      contents,
      mentioning: (pattern) =>
        [...contents()].filter(([path, text]) => pattern.test(path + text)).map(([path]) => path),
    });
    rmSync(root, { recursive: true });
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
    `npm run generate -- table ${name} user:text:required order:integer price:decimal default:boolean end:date at:timestamp ref:uuid`,
  );
  const before = project.contents();
  await project.run('npm run setup -- --id fleet-tracker-2 --yes');
  await expect(project.run('npm run setup -- --id another')).rejects.toThrow('already set up');
  await expect(project.run(`npm run generate -- table ${name} a:text`)).rejects.toThrow('exists already');
  expect(project.contents()).toEqual(before);

  await project.run(CHECKS);
  expect(await project.run('npx playwright test --grep "order.x|by keyboard"')).toContain('8 passed');
});

test('the same with --no-example', async ({ project }) => {
  await project.run('npm run setup -- --id work-log --no-example');
  expect(
    project
      .mentioning(/my[- _]?module|worklog_items|papaparse/i)
      .filter((path) => path !== 'scripts/setup/parts.ts'),
  ).toEqual([]);
  expectLinksToHold(project.contents());
  await project.install();
  await project.run('npm run generate -- table entries title:text');
  await project.run(CHECKS);
  expect(await project.run('npx playwright test --grep "entries|API table"')).toContain('8 passed');
});

test('setup for another host keeps that host alone, and still compiles', async ({ project }) => {
  await project.run('npm run setup -- --id bet-slip --host gr8');
  expect(
    [...project.contents().keys()].filter((path) => /nostr|giggle|workrock|bridgewise/.test(path)),
  ).toEqual([]);
  expectLinksToHold(project.contents());
  await project.run('npm run typecheck && npx vitest run config && npm run embed:build');
});
