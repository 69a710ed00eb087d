import type { HostSettings } from './settings';

export const giggle: HostSettings = { signIn: './hosts/exchange', origins: 'https://app.giggle.pro' };
