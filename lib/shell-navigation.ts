import { navigateShell as askToNavigate } from './shell/client';

// Under a host that runs the module as the top window there is still somebody to ask.
const hasNoHost = () =>
  typeof window === 'undefined' || (window.parent === window && !shellBridge.host.runsUnframed);

/** Takes the Shell to one of its own routes, such as `/admin/marketplace`. Outside a frame it does nothing. */
export function navigateShell(path: string): void {
  if (!hasNoHost()) askToNavigate(path);
}

export const navigateToModules = () => navigateShell('/admin/modules');
