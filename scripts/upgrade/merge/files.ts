import { posix } from 'node:path';
import { mergeKeys, parseSides } from './keys';
import { mergeLines, type MergedFile } from './lines';
import { findMoves } from './moves';
import { isBinary, isSame, type Sides, type Tree } from './tree';

// The starter rewrites as it moves. A wrong guess about the author's files would put its changes into one of their own.
const PERCENT_ALIKE = { theirs: 40, ours: 60 };

export interface Merge {
  /** The module as it will be. */
  files: Tree;
  /** Of each file with conflict markers, a version without them. */
  unmarked: Tree;
  /** What the author has to mend, by the file's path. */
  conflicts: Map<string, string>;
  /** The files that the starter has moved: the new path by the old. */
  moves: Map<string, string>;
}

function keep(merge: Merge, path: string, ours: Buffer, conflict: string) {
  merge.files.set(path, ours);
  merge.conflicts.set(path, conflict);
}

async function mergeFile(merge: Merge, path: string, sides: Sides<Buffer>) {
  const { base, ours, theirs } = sides;
  let merged: MergedFile;
  if (ours.equals(base)) merged = { bytes: theirs };
  else if (theirs.equals(base) || theirs.equals(ours)) merged = { bytes: ours };
  else if (Object.values(sides).some(isBinary)) {
    return keep(
      merge,
      path,
      ours,
      'you and the starter have both changed it. It is not text, so yours is kept.',
    );
  } else {
    const values = path.endsWith('.json') ? parseSides(sides) : undefined;
    merged = await (values ? mergeKeys(path, values) : mergeLines(sides));
  }

  merge.files.set(path, merged.bytes);
  if (!merged.unmarked) return;
  merge.unmarked.set(path, merged.unmarked);
  merge.conflicts.set(path, 'you and the starter have changed the same lines. Choose between the markers.');
}

function foldersOf(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [folder, ...foldersOf(folder)];
}

/** A three-way merge of whole projects, which follows the files that either side has moved. */
export async function mergeFiles({ base, ours, theirs }: Sides<Tree>): Promise<Merge> {
  const theirMoves = await findMoves(base, theirs, PERCENT_ALIKE.theirs);
  const ourMoves = await findMoves(base, ours, PERCENT_ALIKE.ours);
  const merge: Merge = { files: new Map(ours), unmarked: new Map(), conflicts: new Map(), moves: new Map() };
  const settled = new Set<string>();

  for (const [path, old] of base) {
    const [ourPath, theirPath] = [ourMoves.get(path) ?? path, theirMoves.get(path) ?? path];
    const [mine, latest] = [ours.get(ourPath), theirs.get(theirPath)];
    // A file of the author's own may be where the starter's has moved to. Then the two meet below, as new ones.
    const isInTheWay = theirPath !== path && theirPath !== ourPath && ours.has(theirPath);
    if (!isInTheWay) settled.add(theirPath);
    if (!mine) continue;

    merge.files.delete(ourPath);
    if (latest && !isInTheWay) {
      const target = ourPath === path ? theirPath : ourPath;
      if (target !== ourPath) merge.moves.set(path, target);
      await mergeFile(merge, target, { base: old, ours: mine, theirs: latest });
    } else if (!isSame(mine, old) || ourPath !== path) {
      keep(merge, ourPath, mine, 'you have changed it, and the starter no longer has it. Yours is kept.');
    }
  }

  const [hadFolders, hasFolders] = [base, ours].map((tree) => new Set([...tree.keys()].flatMap(foldersOf)));
  const isRemoved = (folder: string) => hadFolders!.has(folder) && !hasFolders!.has(folder);
  for (const [path, added] of theirs) {
    if (settled.has(path) || foldersOf(path).some(isRemoved)) continue;
    const mine = ours.get(path);
    if (mine) await mergeFile(merge, path, { base: Buffer.alloc(0), ours: mine, theirs: added });
    else merge.files.set(path, added);
  }
  return merge;
}
