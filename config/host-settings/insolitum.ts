import manifest from '../../module.json' with { type: 'json' };
import type { HostSettings } from './settings';

export const insolitum: HostSettings = {
  signIn: './sign-in',
  origins: 'https://*.insolitum.ai',
  modulePage: `https://universe.insolitum.ai/admin/modules/${manifest.id}`,
};
