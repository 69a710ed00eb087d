import { ApiError } from '../api-error';
import { labelWidget, rootWidget } from './example-widget';
import { drawWidgetImage } from './widget-image';
import { answerWithWidget, requireWidgetSettings } from './widget-route';

/** Everything under /api/widget. Add a state of your own here. */
export async function answerWidgetRequest(request: Request, path: string): Promise<Response> {
  requireWidgetSettings();
  if (request.method === 'OPTIONS') return new Response(null, { status: 204 });
  switch (`${request.method} /${path}`) {
    case 'POST /':
      return answerWithWidget(request, ({ moduleUrl }) => rootWidget(moduleUrl));
    case 'POST /label':
      return answerWithWidget(request, ({ moduleUrl, input }) => labelWidget(moduleUrl, input));
    case 'GET /image':
      return drawWidgetImage(request);
    default:
      throw new ApiError(404, 'not_found', 'Not found.');
  }
}
