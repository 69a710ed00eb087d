import { readJson } from './body';
import { ApiError } from '../api-error';
import { badRequest } from './errors';
import { readCaller, requireMembership } from './membership';
import { refuseUnscopedUpsert, scopeBody, scopeQuery } from './scope';
import { errorOf, fetchAsUser } from './upstream';

const MAX_QUERY_LENGTH = 8000;
const TABLE_NAME = /^[a-z_][a-z\d_]{0,62}$/;
// Not query plans, which would show the size of other organizations.
const ACCEPTED = /^(text\/csv|application\/vnd\.pgrst\.(object|array)\+json(;nulls=stripped)?)$/;
const RETURNED_HEADERS = ['content-type', 'content-range', 'preference-applied'];

/** Forwards a PostgREST request with the user's token, held to the one organization that it names. */
export async function forwardToTable(request: Request, table: string): Promise<Response> {
  const caller = readCaller(request);
  const { method } = request;
  const { search, searchParams } = new URL(request.url);
  if (!TABLE_NAME.test(table)) throw badRequest('That is not a table name.');
  if (search.length > MAX_QUERY_LENGTH) {
    throw new ApiError(413, 'too_large', `The query string is over ${MAX_QUERY_LENGTH} characters.`);
  }

  const query = scopeQuery(method, searchParams, caller.organizationId);
  const prefer = request.headers.get('Prefer') ?? '';
  const accept = request.headers.get('Accept') ?? '';
  refuseUnscopedUpsert(prefer, query);
  const hasBody = method === 'POST' || method === 'PATCH';
  const body = hasBody
    ? JSON.stringify(scopeBody(await readJson(request), caller.organizationId))
    : undefined;

  const isRead = method === 'GET' || method === 'HEAD';
  if (!isRead) await requireMembership(caller);

  const headers = new Headers({ Accept: ACCEPTED.test(accept) ? accept : 'application/json' });
  if (prefer) headers.set('Prefer', prefer);
  if (body) headers.set('Content-Type', 'application/json');
  const range = request.headers.get('Range');
  if (range && isRead) headers.set('Range', range);
  const upstream = await fetchAsUser(caller.token, `/rest/v1/${table}?${query}`, { method, headers, body });

  // Rows that passed row-level security need no second proof, so a read is one call.
  // Only an answer without rows has to tell an outsider (403) from an empty list.
  const hasRows = upstream.ok && /^\d/.test(upstream.headers.get('Content-Range') ?? '');
  if (isRead && !hasRows && upstream.status < 500) await requireMembership(caller);
  if (!upstream.ok) throw await errorOf(upstream);

  const returned = [...upstream.headers].filter(([name]) => RETURNED_HEADERS.includes(name));
  return new Response(upstream.body, { status: upstream.status, headers: returned });
}
