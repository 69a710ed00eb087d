import { LANGUAGE, opensAt } from './launch-path';
import type { HostSettings } from './settings';

export const gr8: HostSettings = {
  signIn: './hosts/exchange',
  next: opensAt(
    { source: LANGUAGE, destination: '/' },
    { source: `${LANGUAGE}/:page*`, destination: '/:page*' },
  ),
};
