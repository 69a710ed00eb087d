import { localExchangeSettings } from '../host-tokens';
import type { Backstage } from './backstage';

/** A relay and a throwaway widget key. They replace any real ones in .env.local. */
export const nostr: Backstage = {
  async start(moduleUrl) {
    // Here, so that no other host's start waits for it.
    const { startRelay } = await import('../../nostr/relay');
    const { url, close } = await startRelay();
    const settings = {
      ...localExchangeSettings(moduleUrl),
      NEXT_PUBLIC_NOSTR_RELAYS: url,
      NOSTR_SECRET_KEY: '1'.repeat(64),
    };
    return { settings, shell: { relayUrl: url }, close };
  },
};
