import { HttpError } from './errors';

const SECRETS = /eyJ[\w-]*\.[\w-]*\.[\w-]*|sb_secret_[\w-]+|Bearer [\w.~+/=-]+/g;

/** One JSON line per server error. It leaves out the query string, and masks whatever looks like a token. */
export function logError(requestId: string, request: Request, error: unknown): void {
  const isKnown = error instanceof HttpError;
  const line = JSON.stringify({
    level: 'error',
    time: new Date().toISOString(),
    requestId,
    method: request.method,
    path: new URL(request.url).pathname,
    code: isKnown ? error.code : 'internal_error',
    message: error instanceof Error ? error.message : String(error),
    cause: error instanceof Error && error.cause ? String(error.cause) : undefined,
    stack: error instanceof Error && !isKnown ? error.stack : undefined,
  });
  console.error(line.replace(SECRETS, '[masked]'));
}
