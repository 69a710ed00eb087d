import type { User } from '@supabase/supabase-js';
import type { Caller } from '../server/membership';
import { readClaims } from '../shell/claims';

/** Supabase Auth has never heard of an exchanged user, so the token is all there is. Call it once that is verified. */
export function exchangedUser({ token, userId }: Caller): User {
  const { email, iat = 0 } = readClaims(token) as { email?: string; iat?: number };
  const created_at = new Date(iat * 1000).toISOString();
  return {
    id: userId,
    email,
    aud: 'authenticated',
    role: 'authenticated',
    app_metadata: {},
    user_metadata: {},
    created_at,
  };
}
