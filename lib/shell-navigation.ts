import { navigateShell } from './shell/client';

export { navigateShell };

export const navigateToModules = () => navigateShell('/admin/modules');
