import { readCaller, requireMembership, type Caller } from './membership';
import { route } from './route';
import { createUserClient } from './upstream';

export interface OrgContext<Params = unknown> extends Caller {
  params: Params;
  /** Acts as the user, in all of their organizations: filter by `organizationId`. */
  supabase: ReturnType<typeof createUserClient>;
}

/** Runs the handler only for a valid token whose user is a member of the requested organization. */
export function withOrg<Params>(
  handler: (request: Request, context: OrgContext<Params>) => Promise<Response>,
) {
  return route<Params>(async (request, params) => {
    const caller = readCaller(request);
    await requireMembership(caller);
    return handler(request, { params, ...caller, supabase: createUserClient(caller.token) });
  });
}
