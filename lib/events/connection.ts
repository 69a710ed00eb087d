import type { Socket } from 'socket.io-client';
import { backoffMs, sleep } from '../backoff';

// A gateway that accepts and then drops at once has to count as failing.
const STABLE_AFTER_MS = 3000;

export interface Gateway {
  url: string;
  /** The handshake with the current token, or undefined while there is no session. */
  getAuth(): Promise<object | undefined>;
  /** The gateway turned the handshake down; a chance to renew the token before the next try. */
  onRefused(): Promise<unknown>;
}

interface Listeners {
  onUp(socket: Socket, hadGap: boolean): void;
  onDown(): void;
}

/** Keeps one socket up until `signal` aborts. Socket.io's own retries stop at a refusal or a server-side disconnect. */
export async function stayConnected(gateway: Gateway, { onUp, onDown }: Listeners, signal: AbortSignal) {
  for (let failures = 0, hadGap = false; !signal.aborted; failures++, hadGap = true) {
    const auth = await gateway.getAuth();
    const library = auth && (await import('socket.io-client').catch(() => undefined));
    if (library && !signal.aborted) {
      const socket = library.io(gateway.url, {
        auth,
        transports: ['websocket'],
        reconnection: false,
        forceNew: true,
      });
      let upSince = Infinity;
      let end = () => {};
      socket.on('connect', () => ((upSince = performance.now()), onUp(socket, hadGap)));
      const wasRefused = await new Promise<boolean>((resolve) => {
        signal.addEventListener('abort', (end = () => resolve(false)));
        socket.on('disconnect', end).on('connect_error', () => resolve(!socket.active));
      });
      signal.removeEventListener('abort', end);
      socket.off().disconnect();
      if (performance.now() - upSince > STABLE_AFTER_MS) failures = 0;
      if (wasRefused) await gateway.onRefused().catch(() => {});
    }
    if (signal.aborted) return;
    onDown();
    await sleep(backoffMs(failures), signal);
  }
}
