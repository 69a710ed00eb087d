import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import { ApiError } from '../api-error';
import { invalidToken } from '../server/errors';
import { misconfigured, type ExchangeSettings } from './settings';

export interface HostIdentity {
  /** Who vouches for the user. Changing it gives every user a new id. */
  issuer: string;
  subject: string;
  /** Without one, the user is an organization of their own. */
  organization?: string;
  email?: string;
  /** In Unix seconds. The Supabase token does not outlive it. */
  expiresAt?: number;
}

/**
 * The place for a host whose token is not a JWT: ask the host's API who it belongs to.
 * Return null for a token that the host does not know, and throw if the host cannot be reached.
 */
async function verifyOpaqueToken(token: string): Promise<HostIdentity | null> {
  void token;
  throw misconfigured(
    'set HOST_JWKS_URL or HOST_JWT_SECRET, or write verifyOpaqueToken in lib/exchange/verify.ts',
  );
}

// Kept between requests, because it caches the keys.
const keySets = new Map<string, ReturnType<typeof createRemoteJWKSet>>();

function keysAt(url: string) {
  if (!keySets.has(url)) keySets.set(url, createRemoteJWKSet(new URL(url)));
  return keySets.get(url)!;
}

const idOf = (claim: unknown) =>
  (typeof claim === 'string' && claim) || typeof claim === 'number' ? String(claim) : undefined;

async function verifyJwt(token: string, settings: ExchangeSettings): Promise<HostIdentity | null> {
  const {
    HOST_JWKS_URL,
    HOST_JWT_SECRET,
    HOST_JWT_ISSUER: issuer = '',
    HOST_JWT_AUDIENCE: audience,
    HOST_ORGANIZATION_CLAIM,
  } = settings;
  const checks = { issuer, audience, requiredClaims: ['exp', 'sub'] };
  try {
    const { payload } = await (HOST_JWKS_URL
      ? jwtVerify(token, keysAt(HOST_JWKS_URL), checks)
      : jwtVerify(token, Buffer.from(HOST_JWT_SECRET!), {
          ...checks,
          algorithms: ['HS256', 'HS384', 'HS512'],
        }));
    const subject = idOf(payload.sub);
    const organization = HOST_ORGANIZATION_CLAIM && idOf(payload[HOST_ORGANIZATION_CLAIM]);
    if (!subject || (HOST_ORGANIZATION_CLAIM && !organization)) return null;
    return { issuer, subject, organization, email: idOf(payload.email), expiresAt: payload.exp };
  } catch (cause) {
    // A key set that cannot be fetched says nothing about the token, and must not look like a sign-out.
    const isOutage =
      !(cause instanceof errors.JOSEError) ||
      ['ERR_JWKS_TIMEOUT', 'ERR_JWKS_INVALID', 'ERR_JOSE_GENERIC'].includes(cause.code);
    if (isOutage)
      throw new ApiError(502, 'backend_error', 'The host’s keys could not be fetched.', { cause });
    return null;
  }
}

async function verifierFor(settings: ExchangeSettings) {
  // #region host:nostr
  // Spelled out, so that the bundler drops the import for every other host.
  if (process.env.NEXT_PUBLIC_SHELL_HOST === 'nostr') return (await import('../nostr/proof')).verifyProof;
  // #endregion
  return (settings.HOST_JWKS_URL ?? settings.HOST_JWT_SECRET) ? verifyJwt : verifyOpaqueToken;
}

export async function verifyHostToken(token: string, settings: ExchangeSettings): Promise<HostIdentity> {
  const identity = token && (await (await verifierFor(settings))(token, settings));
  if (!identity) throw invalidToken();
  return identity;
}
