export interface EmbedEvents {
  navigate: string;
  /** Every message, as it crosses. It may hold tokens. */
  traffic: { direction: 'in' | 'out'; data: unknown };
}

export interface EmbedOptions {
  url: string;
  title: string;
  /** Called whenever the module asks. Return null while nobody is signed in. */
  getToken(): Promise<{ token: string; refreshToken: string } | null>;
}

/** Frames a module and answers it. */
export function mount(container: HTMLElement, { url, title, getToken }: EmbedOptions) {
  const { origin } = new URL(url);
  const frame = Object.assign(document.createElement('iframe'), { src: url, title });
  const events = new EventTarget();
  const announce = <Name extends keyof EmbedEvents>(name: Name, detail: EmbedEvents[Name]) =>
    events.dispatchEvent(new CustomEvent(name, { detail }));

  async function sendToken() {
    const session = await getToken();
    if (!session || !frame.contentWindow) return;
    const data = {
      type: 'AUTH_SESSION',
      payload: { access_token: session.token, refresh_token: session.refreshToken },
    };
    frame.contentWindow.postMessage(data, origin);
    announce('traffic', { direction: 'out', data });
  }

  function receive({ source, origin: sender, data }: MessageEvent) {
    if (source !== frame.contentWindow || sender !== origin) return;
    announce('traffic', { direction: 'in', data });
    if (data?.type === 'REQUEST_AUTH_SESSION') void sendToken();
    if (data?.type === 'navigate' && /^\/(?![/\\])/.test(data.path)) announce('navigate', data.path);
  }

  addEventListener('message', receive);
  container.append(frame);

  return {
    sendToken,
    on<Name extends keyof EmbedEvents>(name: Name, callback: (detail: EmbedEvents[Name]) => void) {
      const listener = (event: Event) => callback((event as CustomEvent).detail);
      events.addEventListener(name, listener);
      return { off: () => events.removeEventListener(name, listener) };
    },
    unmount() {
      removeEventListener('message', receive);
      frame.remove();
    },
  };
}
