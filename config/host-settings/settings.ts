import type { NextConfig } from 'next';

export interface HostSettings {
  /** The file in lib/shell that turns this host's tokens into a Supabase token. */
  signIn: './sign-in' | './hosts/exchange';
  /** Trusted unless NEXT_PUBLIC_SHELL_ORIGINS says otherwise. */
  origins?: string;
  next?: NextConfig;
}
