import manifest from '../../module.json' with { type: 'json' };
import { LANGUAGE, opensAt } from './launch-path';
import type { HostSettings } from './settings';

// A BCP 47 tag can look like the start of one of the module's own paths, so it counts only beside a token.
const ANY_TAG = '/:language((?!api/)[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*)';
const has = [{ type: 'query' as const, key: 'accessToken' }];

export const bridgewise: HostSettings = {
  signIn: './hosts/exchange',
  next: opensAt(
    { source: `${ANY_TAG}/:tenant/${manifest.id}`, has, destination: '/' },
    { source: `${ANY_TAG}/:tenant/:page+`, has, destination: '/:page+' },
    { source: `${LANGUAGE}/:tenant/${manifest.id}`, destination: '/' },
    { source: `${LANGUAGE}/:tenant/:widget`, destination: '/:widget' },
  ),
};
