import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Route } from '@playwright/test';

interface Rule {
  method: string;
  path: string;
  /** How many more requests it takes. */
  times: number;
  handle: (route: Route) => Promise<void>;
}

export type Network = ReturnType<typeof networkOf>;

/** A promise, and the function that resolves it. */
function signal<Value = void>() {
  let resolve!: (value: Value) => void;
  return { promise: new Promise<Value>((own) => (resolve = own)), resolve };
}

/**
 * What can happen between a page and its server. A request is named by its method and the end of its path, such as
 * `'PATCH', 'mymodule_vehicles'`, and each call takes the next such request that no earlier call has taken.
 */
export function networkOf(page: Page) {
  const rules: Rule[] = [];
  let delayMs = 0;
  let listening: Promise<unknown> | undefined;

  async function dispatch(route: Route) {
    const request = route.request();
    const { pathname } = new URL(request.url());
    const rule = rules.find(
      ({ method, path, times }) => times > 0 && method === request.method() && pathname.endsWith(`/${path}`),
    );
    if (rule) rule.times--;
    if (delayMs) await sleep(delayMs);
    await (rule ? rule.handle(route) : route.fallback());
  }

  const listen = () => (listening ??= page.route('**/api/**', dispatch));

  async function onNext(method: string, path: string, handle: Rule['handle'], times = 1) {
    rules.push({ method, path, times, handle });
    await listen();
  }

  /** The server gets the request at once, and the page gets no answer until `release`. With `drop` it never does. */
  async function hold(method: string, path: string, { times = 1 } = {}) {
    const [answered, isDropped] = [signal(), signal<boolean>()];
    await onNext(
      method,
      path,
      async (route) => {
        const response = await route.fetch();
        answered.resolve();
        await ((await isDropped.promise) ? route.abort() : route.fulfill({ response }));
      },
      times,
    );
    return {
      /** Resolves once the server has answered. */
      answered: answered.promise,
      release: () => isDropped.resolve(false),
      drop: () => isDropped.resolve(true),
    };
  }

  return {
    hold,
    /** The server gets the request, and its answer is lost. */
    drop: async (method: string, path: string) => (await hold(method, path)).drop(),
    /** The request never reaches the server. */
    cut: (method: string, path: string) => onNext(method, path, (route) => route.abort()),
    /** Something happens while the request is on its way, such as a colleague's change. */
    during: (method: string, path: string, act: () => unknown) =>
      onNext(method, path, async (route) => {
        await act();
        await route.fallback();
      }),
    /** From now on, every request to the module's routes takes this much longer. */
    async delay(ms: number) {
      delayMs = ms;
      await listen();
    },
  };
}
