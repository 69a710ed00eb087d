import type { EmbedOptions } from './options';
import { followPage } from './page';
import type { EmbedEvents, Theme } from './protocol';
import { buildUrl, isSafeLink, isSafePath } from './url';

// What a module sends is checked here once, so that no listener has to.
const CHECKS: Record<string, (detail: unknown) => boolean> = {
  navigate: isSafePath,
  route: isSafePath,
  openLink: isSafeLink,
  resize: Number.isFinite,
  scroll: Number.isFinite,
  toast: (detail) => typeof Object(detail).message === 'string',
};

/** Frames a module and answers it, in the protocol of one host. */
export function mount(container: HTMLElement, options: EmbedOptions) {
  const { protocol, url, title, params } = options;
  const { origin } = new URL(buildUrl(protocol, url));
  const launch = { page: options.page, theme: options.theme, locale: options.locale, params };
  const frame = Object.assign(document.createElement('iframe'), { title, referrerPolicy: 'strict-origin' });
  frame.style.cssText = 'display: block; width: 100%; height: 100%; border: 0';
  const mounted = new AbortController();
  const listeners = new Set<[name: string, callback: (detail: never) => void]>();
  const isHeard = (name: string) => [...listeners].some(([heard]) => heard === name);

  function on<Name extends keyof EmbedEvents | (string & {})>(
    name: Name,
    callback: (detail: Name extends keyof EmbedEvents ? EmbedEvents[Name] : unknown) => void,
  ) {
    const listener: [string, typeof callback] = [name, callback];
    listeners.add(listener);
    return {
      off() {
        listeners.delete(listener);
      },
    };
  }

  function call(name: string, detail: unknown) {
    for (const [heard, callback] of [...listeners]) if (heard === name) callback(detail as never);
  }

  function announce(name: string, detail?: unknown) {
    // Only the kit reports traffic: a module cannot forge it.
    if (name === 'traffic') return;
    if (Object.hasOwn(CHECKS, name) && !CHECKS[name]!(detail)) return;
    if (name === 'openLink' && !isHeard(name)) open(detail as string, '_blank', 'noreferrer');
    call(name, detail);
  }

  function post(data: unknown) {
    if (!frame.contentWindow) return;
    frame.contentWindow.postMessage(data, origin);
    call('traffic', { direction: 'out', data });
  }

  async function getSession() {
    const session = await options.getToken();
    return typeof session === 'string' ? { token: session } : session;
  }

  async function reload() {
    const session = protocol.address ? await getSession() : null;
    if (mounted.signal.aborted) return;
    // A frame that is put back adds nothing to the browser's history; a changed `src` would.
    frame.remove();
    frame.src = buildUrl(protocol, url, { ...launch, token: session?.token });
    container.append(frame);
  }

  const abilities = () => ['navigate', 'toast', 'signOut', 'resize', 'route', 'scroll'].filter(isHeard);
  const appearance = () => ({ theme: launch.theme, locale: launch.locale });
  const { receive, sendSession, emit } = protocol.connect({
    post,
    announce,
    getSession,
    reload,
    abilities,
    appearance,
    prefix: options.prefix,
  });

  addEventListener(
    'message',
    ({ source, origin: sender, data }) => {
      if (!source || source !== frame.contentWindow || sender !== origin) return;
      call('traffic', { direction: 'in', data });
      receive(data);
    },
    { signal: mounted.signal },
  );

  followPage(options, { frame, launch, on, emit, signal: mounted.signal });
  void reload();

  function change(name: 'theme' | 'locale', value: string) {
    Object.assign(launch, { [name]: value });
    if (!protocol.address) return;
    if (emit) emit(value, name);
    else void reload();
  }

  return {
    on,
    sendSession,
    emit(data: unknown, type?: string) {
      if (!emit) throw new Error('This host has no messages of its own to emit.');
      emit(data, type);
    },
    getTheme: () => launch.theme,
    setTheme: (theme: Theme) => change('theme', theme),
    setLocale: (locale: string) => change('locale', locale),
    unmount() {
      mounted.abort();
      frame.remove();
    },
  };
}
