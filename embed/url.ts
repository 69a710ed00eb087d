import type { Launch, Protocol } from './protocol';

/** A path on the same site: no scheme, no other host, and no `..` to climb out of a prefix. */
export function isSafePath(path: unknown): path is string {
  if (typeof path !== 'string' || !path.startsWith('/') || path.startsWith('//')) return false;
  const hasSpaceOrBackslash = /[\s\\]/.test(path);
  // A browser reads %2e as a dot.
  const segments = path.replace(/%2e/gi, '.').split('/');
  const climbs = segments.some((segment) => segment.split(/[?#]/)[0] === '..');
  return !hasSpaceOrBackslash && !climbs;
}

export const isSafeLink = (url: unknown): url is string =>
  typeof url === 'string' && /^(https?:\/\/|mailto:|tel:)/i.test(url);

/** The address at which a host of this protocol opens the module. */
export function buildUrl(
  protocol: Protocol<unknown>,
  moduleUrl: string,
  launch: Partial<Launch> & { params?: Record<string, string> } = {},
) {
  const base = new URL(moduleUrl);
  if (!['http:', 'https:'].includes(base.protocol))
    throw new Error('The module’s URL must be http or https.');
  const page = isSafePath(launch.page) ? launch.page : '/';
  const url = new URL(page, base);
  for (const [name, value] of [...base.searchParams, ...Object.entries(launch.params ?? {})])
    url.searchParams.set(name, value);
  protocol.address?.(url, { ...launch, page });
  return url.href;
}
