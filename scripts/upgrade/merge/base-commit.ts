import { createHash } from 'node:crypto';
import { askGit, git } from '../git';
import { ORIGIN_FILE, type Origin } from '../origin';
import type { Tree } from './tree';

/** The release before modules had a record. */
const FIRST_RELEASE = '6eaef56';

const blobId = (bytes: Buffer) =>
  createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');

/**
 * The commit with the most files that the module has too. Of equals it is the oldest: a change that the module has
 * already merges as nothing, but one that it is wrongly thought to have would be lost.
 */
function findClosest(starter: string, ours: Tree) {
  const own = new Set([...ours].map(([path, bytes]) => `${blobId(bytes)}\t${path}`));
  let closest = { commit: 'HEAD', shared: -1 };
  for (const commit of git(starter, ['rev-list', '--topo-order', 'HEAD']).split('\n')) {
    // An entry is "<mode> blob <id>\t<path>".
    const entries = git(starter, ['ls-tree', '-r', '-z', commit]).split('\0');
    if (!entries.some((entry) => entry.endsWith(`\t${ORIGIN_FILE}`))) continue;
    const shared = entries.filter((entry) => own.has(entry.split(' ').slice(2).join(' '))).length;
    if (shared >= closest.shared) closest = { commit, shared };
  }
  return closest.commit;
}

/** The starter's commit that the module was made from, or last upgraded to. */
export function findBaseCommit(starter: string, origin: Origin | undefined, ours: Tree) {
  const commit = origin ? (origin.commit ?? findClosest(starter, ours)) : FIRST_RELEASE;
  if (askGit(starter, ['merge-base', '--is-ancestor', commit, 'HEAD']).status !== 0) {
    throw new Error(
      `The module comes from the starter's commit ${commit.slice(0, 7)}, which is not in this starter's history. ` +
        'Use a full and current clone of the repository that it came from.',
    );
  }
  return git(starter, ['rev-parse', `${commit}^{commit}`]);
}
