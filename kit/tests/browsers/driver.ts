// Playwright drives only its own builds of Firefox and WebKit. Debian's both take WebDriver's commands.

export const WAIT_MS = 30_000;

export type Command =
  | 'Navigate'
  | 'FindElement'
  | 'SwitchToFrame'
  | 'ElementClick'
  | 'ElementSendKeys'
  | 'ExecuteScript'
  | 'TakeScreenshot';

/** A running browser with third-party storage blocked. It downloads into the folder that it was started in. */
export interface Browser {
  send<Value>(command: Command, parameters: Record<string, unknown>): Promise<Value>;
  close(): Promise<void>;
}

export type Scope = ReturnType<typeof scopeOf>;

/** The Shell's page, or the frame in it. Elements are named by XPath, and are waited for. */
export function scopeOf({ send }: Browser, where: 'shell' | 'app') {
  const find = (xpath: string) => send<object>('FindElement', { using: 'xpath', value: xpath });

  async function enter() {
    await send('SwitchToFrame', { id: null });
    if (where === 'shell') return;
    await find('//iframe');
    await send('SwitchToFrame', { id: 0 });
  }

  async function act(command: Command, xpath: string, parameters = {}) {
    await enter();
    const [id] = Object.values(await find(xpath));
    await send(command, { id, ...parameters });
  }

  return {
    click: (xpath: string) => act('ElementClick', xpath),
    /** A file input takes a path. */
    type: (xpath: string, text: string) => act('ElementSendKeys', xpath, { text }),
    async run<Result>(script: () => Result | Promise<Result>) {
      await enter();
      return send<Result>('ExecuteScript', { script: `return (${script})()`, args: [] });
    },
  };
}
