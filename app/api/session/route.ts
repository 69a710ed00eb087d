// #region hosts
import { exchangedUser } from '@/lib/exchange/user';
import { SHELL_HOST } from '@/lib/settings';
// #endregion
import { fromSupabase, invalidToken } from '@/lib/server/errors';
import { readCaller, requireMembership } from '@/lib/server/membership';
import { route } from '@/lib/server/route';
import { fetchAsUser } from '@/lib/server/upstream';

export const GET = route(async (request) => {
  const caller = readCaller(request);
  // #region hosts
  if (SHELL_HOST !== 'insolitum')
    return requireMembership(caller).then(() => Response.json({ user: exchangedUser(caller) }));
  // #endregion
  // Both at once, unlike `withOrg`: every page load waits for this answer.
  const [user] = await Promise.all([fetchAsUser(caller.token, '/auth/v1/user'), requireMembership(caller)]);
  // Auth also knows of sessions that were signed out, which PostgREST does not.
  if (user.status === 401 || user.status === 403) throw invalidToken();
  if (!user.ok) throw fromSupabase(Math.max(user.status, 502), { message: `Auth answered ${user.status}.` });
  return Response.json({ user: await user.json() });
});
