import { fileFinder } from './find-file';
import { NextRequest } from './next-server';

type Handler = (request: Request, context: { params: Promise<object> }) => Response | Promise<Response>;

const findRoute = fileFinder(import.meta.glob<Partial<Record<string, Handler>>>('/app/**/route.ts'));

/** Hands a request to the module's route for its path. Undefined if there is none. */
export async function answerByRoute({ url, method, headers, body, signal }: Request) {
  const route = await findRoute(new URL(url).pathname);
  if (!route) return undefined;
  const handler = route.file[method];
  if (!handler) return new Response(null, { status: 405 });
  const request = new NextRequest(url, { method, headers, body, signal, duplex: 'half' });
  return handler(request, { params: Promise.resolve(route.params) });
}
