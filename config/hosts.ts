import * as hosts from './host-settings';
import type { HostSettings } from './host-settings/settings';

export type HostName = keyof typeof hosts;
export const HOSTS: Record<HostName, HostSettings> = hosts;
export const HOST_NAMES = Object.keys(hosts).sort() as HostName[];
