import type { Tables } from '../data/tables';
import { readCaller, requireMembership, type Member } from './membership';
import { route } from './route';
import { createScopedTables } from './scoped-tables';
import { createUserClient } from './upstream';

export { requireRole } from './membership';

/** Its `query`, `insert`, `update` and `remove` stay inside the organization. */
export interface OrgContext<Params = unknown> extends Member, Tables {
  params: Params;
  /** When the request came, as `Date.now()` gave it. */
  receivedAt: number;
  /** For `rpc`, Storage, and tables without an organization. It acts in all of the user's organizations. */
  supabase: ReturnType<typeof createUserClient>;
}

/** Runs the handler only for a valid token whose user is a member of the requested organization. */
export function withOrg<Params>(
  handler: (request: Request, context: OrgContext<Params>) => Promise<Response>,
) {
  return route<Params>(async (request, params) => {
    const receivedAt = Date.now();
    const caller = readCaller(request);
    const member = { ...caller, role: await requireMembership(caller) };
    const supabase = createUserClient(caller.token);
    return handler(request, { params, receivedAt, ...member, ...createScopedTables(member), supabase });
  });
}
