import { posix } from 'node:path';

const RE_EXPORT = /^export .* from '(?<source>\.[^']*)';$/;
const IMPLIED_ENDINGS = ['.ts', '.tsx', '/index.ts'];

/** Cuts each `export … from './file'` line whose file is removed, so that an index lists only what exists. */
export function cutReExports(path: string, text: string, removed: string[]): string {
  if (!path.endsWith('.ts')) return text;

  function namesRemovedFile(line: string) {
    const source = RE_EXPORT.exec(line)?.groups?.source;
    if (!source) return false;
    const target = posix.join(posix.dirname(path), source);
    return IMPLIED_ENDINGS.some((ending) => removed.includes(target + ending));
  }
  return text
    .split('\n')
    .filter((line) => !namesRemovedFile(line))
    .join('\n');
}
