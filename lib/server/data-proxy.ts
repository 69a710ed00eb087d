import { readCaller, requireMembership } from './membership';
import { sendAsRole } from './refused-write';
import { isRead, scopeRequest } from './scoped-request';
import { errorOf, fetchAsUser, foundRows } from './upstream';

const RETURNED_HEADERS = ['content-type', 'content-range', 'preference-applied'];

/** Forwards a PostgREST request with the user's token, held to the one organization that it names. */
export async function forwardToTable(request: Request, table: string): Promise<Response> {
  const caller = readCaller(request);
  const scoped = await scopeRequest(request, table, caller.organizationId);
  const upstream = isRead(request)
    ? await fetchAsUser(caller.token, scoped.path, scoped.init)
    : await sendAsRole({ ...caller, role: await requireMembership(caller) }, table, scoped);

  // Rows that passed row-level security need no second proof, so a read is one call.
  // Only an answer without rows has to tell an outsider (403) from an empty list.
  if (isRead(request) && !foundRows(upstream) && upstream.status < 500) await requireMembership(caller);
  if (!upstream.ok) throw await errorOf(upstream);

  const returned = [...upstream.headers].filter(([name]) => RETURNED_HEADERS.includes(name));
  return new Response(upstream.body, { status: upstream.status, headers: returned });
}
