import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { projectAt, run, setUp } from '../support/project';
import { migrationsOf } from './commands';

test('a module of today’s starter upgrades through a git URL, and remembers it', async () => {
  const project = await setUp('HEAD', 'today', '--id plant-care --no-example');
  expect(JSON.parse(project.read('.starter.json'))).toEqual({
    commit: (await run('.', 'git rev-parse HEAD')).trim(),
  });
  // It has the example's folder, and is not the example.
  await project.run('npm run generate -- table equipment name:text');
  expect(await project.run('npm run setup -- --no-example')).toContain('Nothing changed');
  project.edit('lib/time/backoff.ts', 'export', '// Ours.\nexport');
  await project.commit();
  const migrations = migrationsOf(project);

  const starter = projectAt(mkdtempSync(join(tmpdir(), 'the starter ')));
  try {
    await run('.', `git clone -q . "${starter.root}"`);
    await starter.run('git mv lib/time/backoff.ts lib/time/waiting.ts');
    starter.write('lib/time/waiting.ts', `${starter.read('lib/time/waiting.ts')}// Fixed in my-module.\n`);
    starter.write('features/equipment/more.ts', '');
    starter.write(
      'supabase/migrations/20261220990000_mymodule_later.sql',
      'alter table mymodule_jobs add later text;\n',
    );
    await starter.commit();
    const url = pathToFileURL(starter.root).href;

    // With the flag before the `--`, npm keeps it for itself.
    symlinkSync(resolve('node_modules'), join(starter.root, 'node_modules'));
    const dry = await starter.run(`npm run upgrade --dry-run -- --module "${project.root}"`);
    expect(dry).toContain('Would be moved:\n  lib/time/backoff.ts → lib/time/waiting.ts');
    expect(await project.run('git status --porcelain')).toBe('');

    expect(await project.run(`npm run upgrade -- --from "${url}"`)).toContain(
      '1 added, 2 changed, 1 moved, 0 removed',
    );
    expect(project.read('lib/time/waiting.ts')).toMatch(/Ours\..*Fixed in plant-care\./s);
    expect(project.read('lib/database.types.ts')).toContain('later: string | null');
    expect(migrationsOf(project)).toEqual([
      ...migrations,
      [expect.stringMatching(/_plantcare_later\.sql$/), 'alter table plantcare_jobs add later text;\n'],
    ]);
    await project.commit();
    expect(await project.run('npm run upgrade')).toContain(`Fetching ${url}\nThe module is up to date.`);
    expect(await project.run('git status --porcelain')).toBe('');
  } finally {
    rmSync(starter.root, { recursive: true });
  }
});
