import { MODULE_ID } from '../../settings';
import type { Host, HostLink } from '../host';
import { languageIn, launchSegments, localeOf, takeFromUrl, themeOf } from './launch-url';

export const MAX_PARAMETER_BYTES = 262_144;
const EVENTS_WITH_HEIGHT = ['load', 'resize', 'success', 'error'];

interface Events {
  success: object;
  error: { message: string; status: number; data?: unknown };
  click: { id: string } & Record<string, unknown>;
  hover: { id: string } & Record<string, unknown>;
  navigate: { href: string };
}

/** The host opens `/<language>/<tenant>/<widget>`. */
function readLaunchPath() {
  const [first, tenant, widget, ...deeper] = launchSegments();
  const language = languageIn(first);
  if (!language || !tenant || !widget) return { widget: MODULE_ID, addedSegments: 0 };
  // The widget named after the module is its first page; any other is the page of that name.
  const isFirstPage = widget === MODULE_ID && !deeper.length;
  return { language, tenant, widget, addedSegments: isFirstPage ? 3 : 2 };
}

export function connect({ send, tell }: HostLink) {
  const { language, tenant, widget, addedSegments } = readLaunchPath();
  const { token, query } = takeFromUrl('accessToken', addedSegments);
  const actionType = query.get('actionType');
  let hasAskedForReload = false;

  function emit(type: string, data?: object) {
    const height = EVENTS_WITH_HEIGHT.includes(type) ? document.documentElement.offsetHeight : undefined;
    send(JSON.stringify({ event: `on-${type}-${widget}`, type, widget, data: { height, ...data } }));
  }

  function openLink(href: string) {
    if (actionType === 'external') emit('navigate', { href });
    else if (actionType !== 'prevent') open(href, '_blank', 'noreferrer');
  }

  function takeOverOutsideLink(event: MouseEvent) {
    const link = (event.target as Element).closest?.('a');
    if (!link?.href || link.origin === origin) return;
    event.preventDefault();
    openLink(link.href);
  }

  return {
    emit,
    launch: { tenant, widget, query },
    runsUnframed: true,
    abilities: ['navigate', 'openLink', 'resize', 'theme', 'locale'],

    start() {
      tell({ token, state: { tenant, locale: localeOf(language), theme: themeOf(query.get('mode')) } });
      addEventListener('load', () => emit('load'));
      if (actionType === 'external' || actionType === 'prevent')
        addEventListener('click', takeOverOutsideLink, { capture: true });
    },

    // The host's answer is to reload the frame, so this waits until the token is of no more use.
    ask({ hasExpired }) {
      if (!hasExpired || hasAskedForReload) return;
      hasAskedForReload = true;
      emit('error', { message: 'Unauthorized', status: 401 });
    },

    read: () => undefined,
    commands: {
      openLink,
      navigate: (href) => emit('navigate', { href }),
      resize: (height) => emit('resize', { height }),
    },
  } satisfies Host & { emit: unknown; launch: unknown };
}

const host = () => shellBridge.host as unknown as ReturnType<typeof connect>;

/** One of the standard events, or the widget's own. */
export const emitToBridgewise = <Type extends keyof Events | (string & {})>(
  type: Type,
  data: Type extends keyof Events ? Events[Type] : object,
) => host().emit(type, data);

/** The tenant, the widget, and the query that the frame was opened with: `identifier`, `sessionId`, `userId`. */
export const bridgewiseLaunch = () => host().launch;

/** Takes either alphabet. A plus sign that was not escaped arrives as a space. */
function decodeBase64(text: string) {
  const standard = text.replace(/[ -]/g, '+').replaceAll('_', '/');
  return Uint8Array.from(atob(standard), (byte) => byte.charCodeAt(0));
}

/** A structured parameter: JSON, or `gz_` and the base64 of gzipped JSON. */
export async function readBridgewiseParameter(
  name: string,
  query = bridgewiseLaunch().query,
): Promise<unknown> {
  const text = query.get(name);
  if (text === null) return undefined;
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_PARAMETER_BYTES) throw new Error('Too large.');
      controller.enqueue(chunk);
    },
  });
  try {
    if (!text.startsWith('gz_')) return JSON.parse(text);
    const gzipped = new Blob([decodeBase64(text.slice('gz_'.length))]).stream();
    const inflated = gzipped.pipeThrough(new DecompressionStream('gzip')).pipeThrough(bounded);
    return await new Response(inflated).json();
  } catch {
    const cause =
      size > MAX_PARAMETER_BYTES
        ? `inflates to more than ${MAX_PARAMETER_BYTES} bytes`
        : 'is neither JSON nor gzipped JSON';
    throw new Error(`The parameter "${name}" ${cause}.`);
  }
}
