import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../../project/files';
import { git, requireCommittedModule } from '../git';
import { inScratchFolder } from '../scratch';
import { applyChanges } from './apply';
import { findBaseCommit } from './base-commit';
import { isLinked, readTree, writeTree } from './tree';

const treeOf = (files) => new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));

function commit(folder, files) {
  writeTree(folder, treeOf(files));
  git(folder, ['init', '--quiet']);
  git(folder, ['add', '--all']);
  git(folder, ['-c', 'user.name=Test', '-c', 'user.email=test@example.test', 'commit', '--message=Step']);
  return git(folder, ['rev-parse', 'HEAD']);
}

test('a module is refused until it is committed, with nothing left over', () =>
  inScratchFolder((folder) => {
    const check = () => requireCommittedModule(join(folder, 'apps/fleet'));
    expect(check).toThrow('has no module.json');
    writeTree(folder, treeOf({ 'apps/fleet/module.json': '{}' }));
    expect(check).toThrow('git init');
    commit(folder, {});
    writeTree(folder, treeOf({ 'apps/other/new': '' }));
    expect(check).not.toThrow();
    writeTree(folder, treeOf({ 'apps/fleet/new': '' }));
    expect(check).toThrow(/uncommitted changes.*fleet\/new/s);
  }));

test('a copy with no commit in its record is known by its files, and one from elsewhere is refused', () =>
  inScratchFolder((starter) => {
    commit(starter, { a: '1', b: '1', renamed: '1' });
    const first = commit(starter, { '.starter.json': '{}' });
    const second = commit(starter, { a: '2' });
    commit(starter, { renamed: '2' });
    commit(starter, { b: '2' });
    expect(findBaseCommit(starter, {}, treeOf({ a: '1', b: '1' }))).toBe(first);
    expect(findBaseCommit(starter, {}, treeOf({ a: '2', b: '1', renamed: 'by setup' }))).toBe(second);
    expect(findBaseCommit(starter, { commit: first.slice(0, 9) }, treeOf({ a: '2' }))).toBe(first);
    expect(() => findBaseCommit(starter, { commit: 'abcdef0' }, new Map())).toThrow('abcdef0, which is not');
    expect(() => findBaseCommit(starter, undefined, new Map())).toThrow('6eaef56, which is not');
  }));

test('a write that fails puts back all that was changed before it', () =>
  inScratchFolder((folder) => {
    const files = { changed: 'old\r\n', 'deep/removed': 'old', file: 'in the way' };
    writeTree(folder, treeOf(files));
    const written = treeOf({ changed: 'new', 'new/added': 'new', 'file/below': 'new' });
    expect(() => applyChanges(folder, { written, removed: ['deep/removed'] })).toThrow('file');
    expect(listFiles(folder).map((path) => [path, readFileSync(join(folder, path), 'utf8')])).toEqual(
      Object.entries(files),
    );
  }));

test('Windows line ends are no edit, and a link is not followed', () =>
  inScratchFolder((folder) => {
    writeTree(folder, treeOf({ text: 'ż\r\n', picture: '\0\r\n' }));
    mkdirSync(join(folder, 'shared'));
    symlinkSync(join(folder, 'shared'), join(folder, 'docs'), 'junction');
    expect(readTree(folder, ['text', 'picture', 'docs', 'text/none'])).toEqual(
      treeOf({ text: 'ż\n', picture: '\0\r\n' }),
    );
    expect(['docs/new.md', 'shared/new.md'].map((path) => isLinked(folder, path))).toEqual([true, false]);
  }));
