import { join } from 'node:path';
import { askGit } from '../git';
import { inScratchFolder } from '../scratch';
import { pick, writeTree, type Tree } from './tree';

/** A new path by the old one, for each file that git takes for moved: gone, with a new one this much like it. */
export const findMoves = (before: Tree, after: Tree, percentAlike: number) =>
  inScratchFolder((scratch) => {
    writeTree(
      join(scratch, 'a'),
      pick(before, (path) => !after.has(path)),
    );
    writeTree(
      join(scratch, 'b'),
      pick(after, (path) => !before.has(path)),
    );
    const flags = ['--no-index', `-M${percentAlike}%`, '-l0', '--diff-filter=R', '--name-status', '-z'];
    const words = askGit(scratch, ['diff', ...flags, 'a', 'b'])
      .stdout.toString()
      .split('\0');

    const moves = new Map<string, string>();
    const inProject = (path = '') => path.slice('a/'.length);
    // Each move is three words: its likeness, and the two paths.
    for (let index = 0; index + 2 < words.length; index += 3)
      moves.set(inProject(words[index + 1]), inProject(words[index + 2]));
    return moves;
  });
