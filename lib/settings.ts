// Checked by config/environment.ts and fixed at build time. Each name is spelled out so the bundler can replace it.
export const SUPABASE_URL = process.env.NEXT_PUBLIC_SUPABASE_URL ?? '';
export const SUPABASE_ANON_KEY = process.env.NEXT_PUBLIC_SUPABASE_ANON_KEY ?? '';
export const WS_URL = process.env.NEXT_PUBLIC_WS_URL ?? '';
export const SHELL_HOST = process.env.NEXT_PUBLIC_SHELL_HOST ?? 'insolitum';
export const SHELL_ORIGINS = process.env.NEXT_PUBLIC_SHELL_ORIGINS ?? '';
export const SHELL_URL = process.env.NEXT_PUBLIC_SHELL_URL ?? '';
export const MODULE_ID = process.env.NEXT_PUBLIC_MODULE_ID ?? '';
export const MODULE_VERSION = process.env.NEXT_PUBLIC_MODULE_VERSION ?? '';

export const IS_CONFIGURED = SUPABASE_URL !== '' && SUPABASE_ANON_KEY !== '';
