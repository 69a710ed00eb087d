import manifest from '../../module.json' with { type: 'json' };
import { LANGUAGE, opensAt } from './launch-path';
import type { HostSettings } from './settings';

export const bridgewise: HostSettings = {
  signIn: './hosts/exchange',
  next: opensAt(
    { source: `${LANGUAGE}/:tenant/${manifest.id}`, destination: '/' },
    { source: `${LANGUAGE}/:tenant/:widget`, destination: '/:widget' },
  ),
};
