import { isTrustedOrigin } from '../lib/shell/trust';
import type { Environment } from './environment';
import { HOSTS } from './hosts';

/** Where a user finds this module, as far as the trusted origins tell. Empty if they are all wildcards. */
export function guessShellUrl({
  NEXT_PUBLIC_SHELL_HOST: host,
  NEXT_PUBLIC_SHELL_ORIGINS: origins,
}: Environment) {
  const { modulePage } = HOSTS[host];
  const usual = modulePage ? new URL(modulePage) : undefined;
  if (usual && isTrustedOrigin(usual.origin, origins)) return usual.href;
  const exact = origins.split(',').find((origin) => !origin.includes('*'));
  return exact ? exact + (usual?.pathname ?? '/') : '';
}
