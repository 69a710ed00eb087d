import type { PostgrestSingleResponse } from '@supabase/postgrest-js';
import { ApiError } from '../api-error';

export const badRequest = (message: string) => new ApiError(400, 'bad_request', message);

export const invalidToken = () =>
  new ApiError(401, 'invalid_token', 'The access token is missing, expired or not valid.');

/** Turns a failed Supabase call into one of ours. */
export function fromSupabase(status: number, error: { code?: string; message?: string } | null): ApiError {
  const { code = '', message = `Supabase answered ${status}.` } = error ?? {};
  // Only PostgREST's own codes speak of the token. Any other 401 is the gateway refusing this module's key.
  if (status === 401 && /^(PGRST30|42501)/.test(code)) return invalidToken();
  if (status === 401)
    return new ApiError(502, 'backend_error', 'Supabase refused NEXT_PUBLIC_SUPABASE_ANON_KEY.');
  // PostgREST answers 300 to an embed that could mean two things.
  if (status >= 300 && status < 500)
    return new ApiError(Math.max(status, 400), code || 'bad_request', message);
  const cause = `${status} ${code} ${message}`;
  // 57014 is Postgres's statement timeout.
  return status === 504 || code === '57014'
    ? new ApiError(504, 'backend_timeout', 'The database did not answer in time.', { cause })
    : new ApiError(502, 'backend_error', 'The database is not available.', { cause });
}

/** The data of a Supabase call made in a route. A failure becomes the route's answer. */
export async function dataOf<Data>(request: PromiseLike<PostgrestSingleResponse<Data>>): Promise<Data> {
  const { data, error, status } = await request;
  if (error) throw fromSupabase(status, error);
  return data;
}
