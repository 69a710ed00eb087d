import * as hosts from './hosts';
import type { Role } from './hosts/role';
import { config } from './state';

const roles: Partial<Record<string, Role>> = hosts;

function roleOf(host: string): Role {
  const role = roles[host] ?? roles.otherHost;
  if (!role) throw new Error(`The local Shell cannot play ${host}: add it to dev/shell/ui/hosts.`);
  return role;
}

export const playedHost = roleOf(config.host);
