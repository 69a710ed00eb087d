import { exec } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { workFolder } from '@/e2e/support/build';
import { listFiles, readText, writeFiles } from '@/scripts/project/files';

export const run = (cwd: string, line: string) =>
  new Promise<string>((done, fail) => {
    exec(
      line,
      { cwd, maxBuffer: 2 ** 26, env: { ...process.env, FORCE_COLOR: '0' } },
      (error, stdout, stderr) => {
        if (error) fail(new Error(`${line}\n${stdout}${stderr}`));
        else done(stdout);
      },
    );
  });

export function projectAt(root: string) {
  const contents = () =>
    new Map(listFiles(root).map((path) => [path, readFileSync(join(root, path), 'latin1')]));
  return {
    root,
    contents,
    run: (line: string) => run(root, line),
    read: (path: string) => readText(join(root, path)),
    write: (path: string, text: string) => writeFiles(new Map([[join(root, path), text]])),
    edit(path: string, from: string, to: string) {
      expect(this.read(path)).toContain(from);
      this.write(path, this.read(path).replace(from, to));
    },
    commit: () =>
      run(
        root,
        'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.test commit -qm Step',
      ),
    /** Next would take a folder with either of these for the root of a project with packages of its own. */
    borrowPackages() {
      for (const name of ['package-lock.json', '.git'])
        rmSync(join(root, name), { recursive: true, force: true });
    },
    mentioning: (pattern: RegExp) =>
      [...contents()].filter(([path, text]) => pattern.test(path + text)).map(([path]) => path),

    /** Runs the browser tests that match, and expects each of them to pass. Returns their list. */
    async passes(pattern: string) {
      // One worker, since this is itself one of several.
      const output = await run(root, `npx playwright test --workers 1 --grep "${pattern}"`);
      const count = /Running (\d+) test/.exec(output)?.[1];
      expect(output).toContain(` ${count} passed`);
      return output;
    },
  };
}

/** The last commit as degit would deliver it, outside the checkout, in a path with a space. */
export async function degit() {
  const root = mkdtempSync(join(tmpdir(), 'my project '));
  await run('.', `git archive HEAD | tar -x -C "${root}"`);
  // Borrowed for setup alone: afterwards the copy installs from its own, pruned lockfile.
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
  return {
    ...projectAt(root),
    install() {
      unlinkSync(join(root, 'node_modules'));
      return run(root, 'npm ci --prefer-offline --no-audit');
    },
  };
}

/** A module that setup has made from a commit. It is below the checkout, whose node_modules it uses. */
export async function setUp(commit: string, folder: string, flags: string) {
  const root = workFolder(folder);
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  await run('.', `git archive ${commit} | tar -x -C "${root}"`);
  await run(root, `npm run setup -- ${flags}`);
  return projectAt(root);
}
