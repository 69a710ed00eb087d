import type { Commands } from './shell/host';
import { createStore } from './store';

/** The toast that the module shows itself, for a host that has none. */
export const shownToast = createStore<{ toast?: Commands['toast'] }>({});
