import type { HostSettings } from './settings';

export const nostr: HostSettings = {
  signIn: './hosts/exchange',
  // A malformed address is named by the code that would connect to it.
  connects: ({ NEXT_PUBLIC_NOSTR_RELAYS: relays = '' }) =>
    relays.split(',').filter((url) => URL.canParse(url)),
};
