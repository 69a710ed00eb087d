import type { NextConfig } from 'next';

export interface HostSettings {
  /** The file in lib/shell that turns this host's tokens into a Supabase token. */
  signIn: './sign-in' | './hosts/exchange';
  /** Trusted unless NEXT_PUBLIC_SHELL_ORIGINS says otherwise. */
  origins?: string;
  /** The host's page that shows this module, where that is well known. */
  modulePage?: string;
  /** Addresses that the module connects to under this host. The content security policy allows their origins. */
  connects?(variables: Record<string, string | undefined>): string[];
  next?: NextConfig;
}
