import { subscriptionOf } from '../backend/subscriptions';

/** `GET` and `PUT /dev/plan?org=…`, for the Shell's switch. Undefined for any other request. */
export async function answerPlan(request: Request, supabaseUrl: string): Promise<Response | undefined> {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname !== '/dev/plan') return undefined;
  const subscription = subscriptionOf(supabaseUrl, searchParams.get('org') ?? '');
  try {
    if (request.method === 'PUT') {
      const { plan, status = 'active' } = await request.json();
      await subscription.write({ plan, status });
    }
    return Response.json(await subscription.read());
  } catch (error) {
    return Response.json({ message: (error as Error).message }, { status: 400 });
  }
}
