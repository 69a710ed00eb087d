import { SHELL_ORIGINS } from '../settings';
import { host } from './hosts/insolitum';
import { isTrustedOrigin } from './trust';

const isToken = (value: unknown): value is string =>
  typeof value === 'string' && /^[\w.~+/=-]{1,8192}$/.test(value);

/** The only code that talks to the parent window. */
export function linkToParent(onToken: (token: string) => void, onUntrusted: (origin: string) => void) {
  let parentOrigin: string | undefined;
  const unsent: unknown[] = [];

  function confirm(origin: string) {
    if (!isTrustedOrigin(origin, SHELL_ORIGINS)) return onUntrusted(origin);
    parentOrigin = origin;
    for (const message of unsent.splice(0)) parent.postMessage(message, origin);
  }

  addEventListener('message', ({ source, origin, data }) => {
    const token = source === parent && host.readToken(data);
    if (!isToken(token)) return;
    if (!parentOrigin) confirm(origin);
    if (origin === parentOrigin) onToken(token);
  });

  // Where the browser names the parent there is no need to wait for its first message.
  const ancestor = location.ancestorOrigins?.item(0);
  if (ancestor && ancestor !== 'null') confirm(ancestor);

  return {
    // The request holds nothing, so it alone may go out before the parent is known.
    askForSession: () => parent.postMessage(host.sessionRequest, parentOrigin ?? '*'),
    send(message: unknown) {
      if (parentOrigin) parent.postMessage(message, parentOrigin);
      else unsent.push(message);
    },
  };
}
