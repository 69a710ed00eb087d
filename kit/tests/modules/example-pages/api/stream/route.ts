import { once } from 'node:events';
import { withOrg } from '@/lib/server/with-org';
import { eventStream } from '@/lib/sse/server';

export const POST = withOrg(async (request) =>
  eventStream(request, async ({ send, signal }) => {
    await send('hello', 'compressible '.repeat(200));
    await once(signal, 'abort');
  }),
);
