import type { Backstage } from './backstage';

/** It hands out Supabase's own tokens, so it needs nothing more. */
export const insolitum: Backstage = { start: async () => ({}) };
