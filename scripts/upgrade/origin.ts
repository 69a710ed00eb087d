import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJsonFile, toJson } from '../project/files';

export const ORIGIN_FILE = '.starter.json';

/** Which starter a module was made from, or last upgraded to. */
export interface Origin {
  /** Missing in a copy that was not made from an archive. */
  commit?: string;
  url?: string;
}

const isCommit = (value: unknown): value is string =>
  typeof value === 'string' && /^[\da-f]{7,64}$/.test(value);

export function readOrigin(folder: string): Origin | undefined {
  const path = join(folder, ORIGIN_FILE);
  if (!existsSync(path)) return undefined;
  const { commit, url } = Object(readJsonFile(path));
  return { commit: isCommit(commit) ? commit : undefined, url: typeof url === 'string' ? url : undefined };
}

/** Over HTTP the user's name may be a token too. Over SSH it is needed, and no secret. */
export function withoutCredentials(address: string) {
  if (!URL.canParse(address)) return address;
  const url = new URL(address);
  if (!url.username && !url.password) return address;
  url.password = '';
  if (url.protocol.startsWith('http')) url.username = '';
  return url.href;
}

export const renderOrigin = ({ commit, url }: Origin) =>
  toJson({ commit, url: url && withoutCredentials(url) });
