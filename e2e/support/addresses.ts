import { ANON_KEY } from '../../dev/backend/accounts';
import type { Ports } from '../../dev/ports';

export interface Platform {
  shellUrl: string;
  moduleUrl: string;
  supabaseUrl: string;
  gatewayUrl: string;
  /** The copy of the module that is served. */
  directory: string;
}

export const platformAt = (ports: Ports, directory: string): Platform => ({
  shellUrl: `http://localhost:${ports.SHELL_PORT}`,
  moduleUrl: `http://127.0.0.1:${ports.MODULE_PORT}`,
  supabaseUrl: `http://127.0.0.1:${ports.SUPABASE_PORT}`,
  gatewayUrl: `ws://localhost:${ports.GATEWAY_PORT}`,
  directory,
});

export const portOf = (url: string) => Number(new URL(url).port);

export const buildSettings = ({ shellUrl, supabaseUrl, gatewayUrl }: Platform) => ({
  NEXT_PUBLIC_SHELL_HOST: 'insolitum',
  NEXT_PUBLIC_SUPABASE_URL: supabaseUrl,
  NEXT_PUBLIC_SUPABASE_ANON_KEY: ANON_KEY,
  NEXT_PUBLIC_WS_URL: gatewayUrl,
  NEXT_PUBLIC_SHELL_ORIGINS: `${shellUrl},${shellUrl.replace('localhost', '*.shell.localhost')}`,
  NEXT_PUBLIC_OUTER_ORIGINS: shellUrl.replace('localhost', 'portal.localhost'),
});

/** On a module that is served without a build, an empty page that can frame it. */
export const PARENT_PATH = '/_parent';
