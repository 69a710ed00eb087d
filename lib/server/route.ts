import 'server-only';
import { HttpError } from './errors';
import { logError } from './log';

export interface RouteContext<Params> {
  params: Params;
  requestId: string;
}

/** Gives a handler the JSON errors, the request id, the error log and `no-store`. It checks nobody: see `withOrg`. */
export function route<Params>(
  handler: (request: Request, context: RouteContext<Params>) => Promise<Response>,
) {
  return async (request: Request, { params }: { params: Promise<Params> }): Promise<Response> => {
    const requestId = crypto.randomUUID();
    let response: Response;
    try {
      response = await handler(request, { params: await params, requestId });
    } catch (error) {
      const { status, code, message } =
        error instanceof HttpError
          ? error
          : new HttpError(500, 'internal_error', `Request ${requestId} failed.`);
      if (status >= 500 && !request.signal.aborted) logError(requestId, request, error);
      response = Response.json({ code, message }, { status });
    }
    // A copy, because the headers of a redirect or a fetched response cannot be changed.
    const headers = new Headers(response.headers);
    headers.set('X-Request-Id', requestId);
    if (!headers.has('Cache-Control')) headers.set('Cache-Control', 'no-store');
    return new Response(response.body, { status: response.status, headers });
  };
}
