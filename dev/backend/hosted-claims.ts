import { createHmac } from 'node:crypto';
import { readClaims } from '../../lib/shell/claims';
import { JWT_SECRET } from './accounts';

const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** Hosted Auth puts the user's metadata in the token, where a policy may read it. Lite leaves it out. */
export async function withHostedClaims(tokenResponse: Response): Promise<Response> {
  if (!tokenResponse.ok) return tokenResponse;
  const session = await tokenResponse.json();
  const { app_metadata, user_metadata } = session.user;
  const claims = { ...readClaims(session.access_token), app_metadata, user_metadata };
  const unsigned = `${encode({ alg: 'HS256', typ: 'JWT' })}.${encode(claims)}`;
  const signature = createHmac('sha256', JWT_SECRET).update(unsigned).digest('base64url');
  return Response.json({ ...session, access_token: `${unsigned}.${signature}` });
}
