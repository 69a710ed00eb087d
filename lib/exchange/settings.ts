import { z } from 'zod';
import { ApiError } from '../api-error';

const secret = z.string().min(32, 'must have at least 32 characters');
const url = z.url({ protocol: /^https?$/ }).transform((text) => text.replace(/\/+$/, ''));

const schema = z.object({
  SUPABASE_SIGNING_KEY: secret.optional(),
  HOST_JWKS_URL: url
    .refine((text) => /^https:|^http:\/\/(localhost|127\.0\.0\.1)[:/]/.test(text), 'must use https')
    .optional(),
  HOST_JWT_SECRET: secret.optional(),
  HOST_JWT_ISSUER: z.string().optional(),
  HOST_JWT_AUDIENCE: z.string().optional(),
  HOST_ORGANIZATION_CLAIM: z.string().optional(),
  HOST_ROLE_CLAIM: z.string().optional(),
  MODULE_URL: url.optional(),
});

export type ExchangeSettings = z.output<typeof schema>;

export const misconfigured = (cause: string) =>
  new ApiError(500, 'not_configured', `The exchange is set up wrongly: ${cause}.`);

/** Read for each request, because these are secrets and no part of the build. */
export function readExchangeSettings(
  variables: Record<string, string | undefined> = process.env,
): ExchangeSettings {
  const tidy = Object.keys(schema.shape).map((name) => [name, variables[name]?.trim() || undefined]);
  const { data, error } = schema.safeParse(Object.fromEntries(tidy));
  if (error)
    throw misconfigured(error.issues.map(({ path, message }) => `${path.join()} ${message}`).join('; '));
  if (data.HOST_JWKS_URL && data.HOST_JWT_SECRET)
    throw misconfigured('set HOST_JWKS_URL or HOST_JWT_SECRET, not both');
  if ((data.HOST_JWKS_URL ?? data.HOST_JWT_SECRET) && !(data.HOST_JWT_ISSUER && data.HOST_JWT_AUDIENCE)) {
    throw misconfigured('HOST_JWT_ISSUER and HOST_JWT_AUDIENCE are missing');
  }
  return data;
}
