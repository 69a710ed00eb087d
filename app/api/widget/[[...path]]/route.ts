import { ApiError } from '@/lib/api-error';
import { route } from '@/lib/server/route';

type Params = { path?: string[] };

const answer = route<Params>(async (request, { path = [] }) => {
  // Spelled out, so that the bundler drops the import for every other host.
  if (process.env.NEXT_PUBLIC_SHELL_HOST === 'nostr') {
    return (await import('@/lib/nostr/widget-routes')).answerWidgetRequest(request, path.join('/'));
  }
  throw new ApiError(404, 'not_found', 'Not found.');
});

// Nostr clients call from their own origins. Nothing here depends on who is asking.
const withCors: typeof answer = async (request, context) => {
  const response = await answer(request, context);
  response.headers.set('Access-Control-Allow-Origin', '*');
  response.headers.set('Access-Control-Allow-Headers', 'Content-Type');
  return response;
};

export { withCors as GET, withCors as OPTIONS, withCors as POST };
