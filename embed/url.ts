import type { Launch, Protocol } from './protocol';

/** A path on the same site: no scheme, no other host, and no `..` to climb out of a prefix. */
export const isSafePath = (path: unknown): path is string =>
  typeof path === 'string' && /^\/(?!\/)[^\s\\]*$/.test(path) && !/\/(\.|%2e){2}([/?#]|$)/i.test(path);

export const isSafeLink = (url: unknown): url is string =>
  typeof url === 'string' && /^(https?:\/\/|mailto:|tel:)/i.test(url);

/** The address at which a host of this protocol opens the module. */
export function buildUrl(
  protocol: Protocol,
  moduleUrl: string,
  launch: Partial<Launch> & { params?: Record<string, string> } = {},
) {
  const base = new URL(moduleUrl);
  if (!/^https?:$/.test(base.protocol)) throw new Error('The module’s URL must be http or https.');
  const page = isSafePath(launch.page) ? launch.page : '/';
  const url = new URL(page, base);
  for (const [name, value] of [...base.searchParams, ...Object.entries(launch.params ?? {})])
    url.searchParams.set(name, value);
  protocol.address?.(url, { ...launch, page });
  return url.href;
}
