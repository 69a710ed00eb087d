import type { HostSettings } from './settings';

export const nostr: HostSettings = { signIn: './hosts/exchange' };
