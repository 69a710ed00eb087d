import type { HostSettings } from './settings';

export const insolitum: HostSettings = { signIn: './sign-in', origins: 'https://*.insolitum.ai' };
