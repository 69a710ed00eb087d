export interface Claims {
  sub?: string;
  role?: string;
  iat?: number;
  exp?: number;
}

/** What a JWT says of itself, unverified: good for timing and cache keys, never for access. */
export function readClaims(token: string): Claims {
  try {
    return { ...JSON.parse(atob(token.split('.')[1]!.replace(/-/g, '+').replace(/_/g, '/'))) };
  } catch {
    return {};
  }
}
