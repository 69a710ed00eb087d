import { MODULE_ID } from '../../settings';
import type { Host, HostLink } from '../host';
import { localeOf, takeFromUrl, themeOf } from './launch-url';

export const MAX_PARAMETER_BYTES = 262_144;

interface Events {
  success: object;
  error: { message: string; status: number; data?: unknown };
  click: { id: string } & Record<string, unknown>;
  hover: { id: string } & Record<string, unknown>;
  navigate: { href: string };
}

export function connect({ send, tell }: HostLink) {
  // The widget named after the module is its first page; any other is the page of that name.
  const prefix = new RegExp(`^/([a-z]{2})(?:-\\w\\w)?/([^/]+)(?=/([^/]+))(?:/${MODULE_ID}$)?`);
  const {
    token,
    parts: [language, tenant, widget = MODULE_ID],
    query,
  } = takeFromUrl('accessToken', prefix);
  const actionType = query.get('actionType');
  let hasAskedForReload = false;

  function emit(type: string, data?: object) {
    const height = /^(load|resize|success|error)$/.test(type)
      ? document.documentElement.offsetHeight
      : undefined;
    send(JSON.stringify({ event: `on-${type}-${widget}`, type, widget, data: { height, ...data } }));
  }

  function openLink(href: string) {
    if (actionType === 'external') emit('navigate', { href });
    else if (actionType !== 'prevent') open(href, '_blank', 'noreferrer');
  }

  return {
    emit,
    launch: { tenant, widget, query },
    runsUnframed: true,
    abilities: ['navigate', 'openLink', 'resize', 'theme', 'locale'],

    start() {
      tell({ token, state: { tenant, locale: localeOf(language), theme: themeOf(query.get('mode')) } });
      addEventListener('load', () => emit('load'));
      addEventListener(
        'click',
        (event) => {
          const link = (event.target as Element).closest?.('a');
          if (
            !link?.href ||
            link.origin === origin ||
            (actionType !== 'external' && actionType !== 'prevent')
          )
            return;
          event.preventDefault();
          openLink(link.href);
        },
        true,
      );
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
      if ((size += chunk.length) > MAX_PARAMETER_BYTES) throw new Error('Too large.');
      controller.enqueue(chunk);
    },
  });
  try {
    if (!text.startsWith('gz_')) return JSON.parse(text);
    // A plus sign that was not escaped arrives as a space.
    const bytes = Uint8Array.from(atob(text.slice(3).replace(/[ -]/g, '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    return await new Response(
      new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).pipeThrough(bounded),
    ).json();
  } catch {
    const cause =
      size > MAX_PARAMETER_BYTES
        ? `inflates to more than ${MAX_PARAMETER_BYTES} bytes`
        : 'is neither JSON nor gzipped JSON';
    throw new Error(`The parameter "${name}" ${cause}.`);
  }
}
