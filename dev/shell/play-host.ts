import * as hosts from './hosts';
import type { Backstage } from './hosts/backstage';

const backstages: Partial<Record<string, Backstage>> = hosts;

export function backstageOf(host: string): Backstage {
  const backstage = backstages[host] ?? backstages.otherHost;
  if (!backstage) throw new Error(`The local Shell cannot play ${host}: add it to dev/shell/hosts.`);
  return backstage;
}

/** What the module and the Shell each need for the Shell to play a host. */
export async function playHost(host: string, moduleUrl: string) {
  const { settings, shell, close = async () => {} } = await backstageOf(host).start(moduleUrl);
  return {
    settings: { NEXT_PUBLIC_SHELL_HOST: host, ...settings },
    shell: { host, moduleUrl, ...shell },
    close,
  };
}
