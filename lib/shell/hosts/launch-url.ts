/** Takes the token, and the part of the path that the host added, out of the address before anything can see them. */
export function takeFromUrl(tokenName: string, prefix: RegExp) {
  const url = new URL(location.href);
  const token = url.searchParams.get(tokenName);
  const [added = '', ...parts] = prefix.exec(url.pathname) ?? [];
  url.searchParams.delete(tokenName);
  url.pathname = url.pathname.slice(added.length);
  history.replaceState(null, '', url);
  return { token, parts, query: url.searchParams };
}

export const localeOf = (language: unknown) =>
  typeof language === 'string' ? (/^pl/.test(language) ? 'pl' : 'en') : undefined;

export const themeOf = (mode: unknown) => (mode === 'light' || mode === 'dark' ? mode : undefined);
