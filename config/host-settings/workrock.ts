import type { HostSettings } from './settings';

export const workrock: HostSettings = { signIn: './hosts/exchange' };
