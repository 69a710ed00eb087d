import type { HostLink } from '../host';

const failure = (code: string) => Object.assign(new Error(`[ShellAuth] ${code}`), { code });

/**
 * For a host whose replies carry no id. A request that times out keeps its turn until its reply comes and is
 * thrown away, so that reply is never taken for the next request's. Nothing is ever sent twice.
 */
export function oneAtATime({ send, onNotice }: HostLink) {
  let turn: Promise<unknown> = Promise.resolve();

  return (message: unknown, replyTypes: string[], timeoutMs: number) =>
    new Promise<[type: string, value: unknown]>((resolve, reject) => {
      let isSent = false;
      let isLate = false;
      const timer = setTimeout(() => {
        isLate = true;
        reject(failure(isSent ? 'no_reply' : 'not_sent'));
      }, timeoutMs);

      const sendAndWait = (next: (value?: unknown) => void) => {
        isSent = true;
        const stop = onNotice((type, value) => {
          if (!replyTypes.includes(type)) return;
          stop();
          clearTimeout(timer);
          resolve([type, value]);
          next();
        });
        send(message);
      };
      turn = turn.then(async () => {
        if (!isLate) await new Promise(sendAndWait);
      });
    });
}
