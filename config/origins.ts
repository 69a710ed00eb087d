const ORIGIN_PARTS = /^https?:\/\/(?<hostname>[^:]+)(:\d{1,5})?$/;
const DOMAIN_LABEL = /^[a-z\d-]+$/;

export function isOriginOrWildcard(text: string) {
  const labels = ORIGIN_PARTS.exec(text)?.groups?.hostname?.split('.');
  if (!labels) return false;
  // A wildcard needs two labels after it: `https://*.com` would trust half the web.
  const isWildcard = labels[0] === '*' && labels.length > 2;
  return labels.slice(isWildcard ? 1 : 0).every((label) => DOMAIN_LABEL.test(label));
}

/** A browser leaves the default port out of an origin. */
export function withoutDefaultPort(origin: string) {
  if (origin.startsWith('https:')) return origin.replace(/:443$/, '');
  if (origin.startsWith('http:')) return origin.replace(/:80$/, '');
  return origin;
}
