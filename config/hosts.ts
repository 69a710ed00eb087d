import type { NextConfig } from 'next';
// #region host:bridgewise
import manifest from '../module.json' with { type: 'json' };
// #endregion

interface HostSettings {
  /** The file in lib/shell that turns this host's tokens into a Supabase token. */
  signIn: string;
  /** Trusted unless NEXT_PUBLIC_SHELL_ORIGINS says otherwise. */
  origins?: string;
  next?: NextConfig;
}

// #region hosts
const exchange = './hosts/exchange';
// #endregion
// #region host:gr8 host:bridgewise
const LANGUAGE = '/:language([a-z]{2}|[a-z]{2}-[A-Za-z]{2})';

/** For a host that opens the module at a path of its own making, with a token in the query. */
const opensAt = (...rewrites: { source: string; destination: string }[]): NextConfig => ({
  rewrites: async () => rewrites,
  skipTrailingSlashRedirect: true,
  // `next dev` would print the token.
  logging: { incomingRequests: false },
});
// #endregion

const hosts = {
  insolitum: { signIn: './sign-in', origins: 'https://*.insolitum.ai' },
  // #region host:workrock
  workrock: { signIn: exchange },
  // #endregion
  // #region host:giggle
  giggle: { signIn: exchange, origins: 'https://app.giggle.pro' },
  // #endregion
  // #region host:gr8
  gr8: {
    signIn: exchange,
    next: opensAt(
      { source: LANGUAGE, destination: '/' },
      { source: `${LANGUAGE}/:page*`, destination: '/:page*' },
    ),
  },
  // #endregion
  // #region host:bridgewise
  bridgewise: {
    signIn: exchange,
    next: opensAt(
      { source: `${LANGUAGE}/:tenant/${manifest.id}`, destination: '/' },
      { source: `${LANGUAGE}/:tenant/:widget`, destination: '/:widget' },
    ),
  },
  // #endregion
  // #region host:nostr
  nostr: { signIn: exchange },
  // #endregion
};

export type HostName = keyof typeof hosts;
export const HOSTS: Record<HostName, HostSettings> = hosts;
export const HOST_NAMES = Object.keys(hosts) as HostName[];
