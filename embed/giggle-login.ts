// For your site's server only: it handles the app's secret. It is no part of the kit's browser script.
import { createHash } from 'node:crypto';

export function signGiggleRequest(
  fields: Record<string, string | number | null | undefined>,
  secret: string,
) {
  const pairs = Object.keys(fields)
    .sort()
    .filter((name) => name !== 'sign' && fields[name] !== null && fields[name] !== undefined)
    .map((name) => `${name}=${fields[name]}`);
  return createHash('md5').update(`${pairs.join()},key=${secret}`).digest('hex').toUpperCase();
}

/** The portal token of one of your signed-in users. `origin` is your site's, as Giggle has allowed it. */
export async function loginToGiggle(login: {
  apiUrl: string;
  appId: string;
  secret: string;
  origin: string;
  email: string;
}): Promise<string> {
  const fields = { app_id: login.appId, email: login.email, timestamp: Math.floor(Date.now() / 1000) };
  const response = await fetch(new URL('/api/v1/app/auth/login', login.apiUrl), {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Origin: login.origin },
    body: JSON.stringify({ ...fields, sign: signGiggleRequest(fields, login.secret) }),
    signal: AbortSignal.timeout(10_000),
  });
  const answer = await response.json().catch(() => null);
  // The backend's source and its documentation name it differently.
  const token = answer?.data?.token ?? answer?.data?.access_token ?? answer?.access_token;
  if (!response.ok || typeof token !== 'string')
    throw new Error(`Giggle refused the login: ${answer?.msg ?? response.status}`);
  return token;
}
