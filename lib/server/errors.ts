/** Throw it in a route to answer with `{ code, message }`. The caller sees the message; `cause` goes to the log. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export const badRequest = (message: string) => new HttpError(400, 'bad_request', message);

export const invalidToken = () =>
  new HttpError(401, 'invalid_token', 'The access token is missing, expired or not valid.');

/** Turns a failed Supabase call into one of ours. */
export function fromSupabase(status: number, error: { code?: string; message?: string } | null): HttpError {
  const { code = '', message = `Supabase answered ${status}.` } = error ?? {};
  // Only PostgREST's own codes speak of the token. Any other 401 is the gateway refusing this module's key.
  if (status === 401 && /^(PGRST30|42501)/.test(code)) return invalidToken();
  if (status === 401)
    return new HttpError(502, 'backend_error', 'Supabase refused NEXT_PUBLIC_SUPABASE_ANON_KEY.');
  if (status >= 400 && status < 500) return new HttpError(status, code || 'bad_request', message);
  const cause = `${status} ${code} ${message}`;
  // 57014 is Postgres's statement timeout.
  return status === 504 || code === '57014'
    ? new HttpError(504, 'backend_timeout', 'The database did not answer in time.', { cause })
    : new HttpError(502, 'backend_error', 'The database is not available.', { cause });
}
