import { dataOf } from '@/lib/server/errors';
import { withOrg } from '@/lib/server/with-org';

export const GET = withOrg(async (_request, { supabase, userId, organizationId }) => {
  const data = await dataOf(supabase.rpc('mymodule_organization_ids'));
  return Response.json({ userId, isMember: data.includes(organizationId) });
});

export const POST = withOrg(async (_request, { token }) => {
  throw new Error(`A careless message\nwith ${token}`);
});
