import type { NextConfig } from 'next';

/** A path segment such as `/pl` or `/en-GB`. */
export const LANGUAGE = '/:language([a-z]{2}|[a-z]{2}-[A-Za-z]{2})';

type Rewrite = { source: string; destination: string; has?: { type: 'query'; key: string }[] };

/** For a host that opens the module at a path of its own making, with a token in the query. */
export const opensAt = (...rewrites: Rewrite[]): NextConfig => ({
  rewrites: async () => rewrites,
  skipTrailingSlashRedirect: true,
  // `next dev` would print the token.
  logging: { incomingRequests: false },
});
