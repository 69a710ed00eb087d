import { SHELL_ORIGINS } from '../settings';
import type { Connect, News } from './host';
import { isTrustedOrigin } from './trust';

/** The only code that talks to the parent window. */
export function linkToParent(
  connect: Connect,
  onNews: (news: News) => void,
  onUntrusted: (origin: string) => void,
) {
  let parentOrigin: string | undefined;
  const unsent: unknown[] = [];
  const listeners = new Set<(type: string, value: unknown) => void>();

  function send(message: unknown) {
    if (parentOrigin) parent.postMessage(message, parentOrigin);
    else unsent.push(message);
  }

  function tell(news: News) {
    onNews(news);
    if (news.notice) for (const listener of [...listeners]) listener(...news.notice);
  }

  function onNotice(listener: (type: string, value: unknown) => void) {
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
    };
  }

  const host = connect({
    send,
    tell,
    onNotice,
    greet: (message) => parent.postMessage(message, parentOrigin ?? '*'),
  });

  function confirm(origin: string) {
    if (parent !== window && !isTrustedOrigin(origin, SHELL_ORIGINS)) return onUntrusted(origin);
    parentOrigin = origin;
    unsent.splice(0).forEach(send);
    host.start?.();
  }

  function listen() {
    addEventListener('message', ({ source, origin, data }) => {
      if (source !== parent) return;
      const news = host.read(data);
      if (!news) return;
      if (!parentOrigin) confirm(origin);
      if (origin === parentOrigin) tell(news);
    });
    // Where the browser names the parent there is no need to wait for its first message.
    const ancestor = parent === window ? origin : location.ancestorOrigins?.item(0);
    const referrerOrigin = document.referrer.split('/', 3).join('/');
    if (ancestor && ancestor !== 'null') confirm(ancestor);
    else if (isTrustedOrigin(referrerOrigin, SHELL_ORIGINS)) confirm(referrerOrigin);
  }

  return { host, listen, send, onNotice };
}
