/** Whether `origin` is in a comma-separated list of exact origins and wildcards like `https://*.example.com`. */
export function isTrustedOrigin(origin: string, trusted: string): boolean {
  return trusted.split(',').some((entry) => {
    const [scheme = '', domain] = entry.split('*');
    if (!domain) return origin === entry;
    const subdomain = origin.slice(scheme.length, -domain.length);
    const fitsWildcard = origin === scheme + subdomain + domain;
    return fitsWildcard && subdomain.split('.').every((label) => /^[\w-]+$/.test(label));
  });
}
