export interface Claims {
  sub?: string;
  role?: string;
  iat?: number;
  exp?: number;
}

/** What a JWT says of itself, unverified: good for timing and cache keys, never for access. */
export function readClaims(token: string): Claims {
  try {
    const [, payload = ''] = token.split('.');
    const base64 = payload.replaceAll('-', '+').replaceAll('_', '/');
    return { ...JSON.parse(atob(base64)) };
  } catch {
    return {};
  }
}
