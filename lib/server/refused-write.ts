import { isAtLeast, roleToChangeAny } from '../access';
import { ApiError } from '../api-error';
import { FACTS } from '../database.facts';
import type { Member } from './membership';
import type { scopeRequest } from './scoped-request';
import { fetchAsUser, foundRows } from './upstream';

type Scoped = Awaited<ReturnType<typeof scopeRequest>>;

/**
 * Sends a request as the user. A policy does not refuse an update or a delete: it hides the rows from it.
 * So where the role may be why nothing changed, and the rows can be read, this throws the refusal.
 */
export async function sendAsRole(
  { token, role }: Member,
  table: string,
  { path, init }: Scoped,
  signal?: AbortSignal | null,
) {
  const changesRows = init.method === 'PATCH' || init.method === 'DELETE';
  if (!changesRows || isAtLeast(role, roleToChangeAny(FACTS[table]?.access))) {
    return fetchAsUser(token, path, { ...init, signal });
  }

  const headers = new Headers(init.headers);
  if (!headers.get('Prefer')?.includes('count=exact')) headers.append('Prefer', 'count=exact');
  const response = await fetchAsUser(token, path, { ...init, headers, signal });
  const changedNothing = response.ok && response.headers.get('Content-Range')?.endsWith('/0');
  if (changedNothing && foundRows(await fetchAsUser(token, path, { method: 'HEAD', signal }))) {
    throw new ApiError(403, '42501', `As a ${role} you may read these rows, but not change them.`);
  }
  return response;
}
