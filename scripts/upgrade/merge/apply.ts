import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isSame, pick, writeTree, type Tree } from './tree';

export interface Changes {
  written: Tree;
  removed: string[];
}

export const findChanges = (before: Tree, after: Tree): Changes => ({
  written: pick(after, (path) => !isSame(before.get(path), after.get(path))),
  removed: [...before.keys()].filter((path) => !after.has(path)),
});

function remove(root: string, path: string) {
  rmSync(join(root, path));
  for (let folder = dirname(join(root, path)); !readdirSync(folder).length; folder = dirname(folder))
    rmdirSync(folder);
}

/** Makes all of the changes, or puts back what it has touched. */
export function applyChanges(root: string, { written, removed }: Changes) {
  const isFile = (path: string) => existsSync(join(root, path)) && lstatSync(join(root, path)).isFile();
  const paths = [...removed, ...written.keys()];
  const before: Tree = new Map(paths.filter(isFile).map((path) => [path, readFileSync(join(root, path))]));
  try {
    for (const path of removed) remove(root, path);
    writeTree(root, written);
  } catch (error) {
    for (const path of paths.filter((added) => !before.has(added) && isFile(added))) remove(root, path);
    const isTouched = (path: string) =>
      !isFile(path) || !isSame(before.get(path), readFileSync(join(root, path)));
    writeTree(root, pick(before, isTouched));
    throw error;
  }
  // Next's generated types still name the routes that have gone.
  for (const stale of ['.next/types', '.next/dev/types'])
    rmSync(join(root, stale), { recursive: true, force: true });
}
