import { IS_CONFIGURED } from '../settings';
import { createAuthorizedFetch } from './authorized-fetch';
import type { Ability, Connect } from './host';
import { linkToParent } from './parent-link';
import { createSession } from './session';
import type { SignIn } from './sign-in';

declare global {
  /** One per page load, outside React: StrictMode and hot reload cannot start a second. */
  var shellBridge: ReturnType<typeof startBridge>;
}

/** Runs as an inline script (see config/boot-script.ts). Restart `next dev` after changing anything it imports. */
export function startBridge(connect: Connect, signInWith: SignIn) {
  const session = createSession((hasExpired) => signIn.renew(hasExpired));
  const { store, getToken, refuseToStart } = session;
  const latestNotices = new Map<string, unknown>();

  const { host, listen, send, onNotice } = linkToParent(
    connect,
    (news) => {
      if (news.state) store.set(news.state);
      if (news.notice) latestNotices.set(...news.notice);
      signIn.receive(news);
    },
    (origin) => refuseToStart('untrusted-parent', origin),
  );
  const signIn = signInWith(session, host);
  store.set({ abilities: host.abilities ?? (Object.keys(host.commands) as Ability[]) });

  if (!IS_CONFIGURED) refuseToStart('missing-config');
  else if (parent === window && !host.runsUnframed) refuseToStart('not-in-frame');
  // A sandbox has taken the origin away: no message would reach the frame, and no request its server.
  else if (origin === 'null') refuseToStart('sandboxed');
  else {
    listen();
    if (!store.get().problem) signIn.start();
  }

  const { getHostToken } = signIn;
  return {
    ...createAuthorizedFetch(session),
    store,
    getToken,
    getHostToken,
    host,
    send,
    onNotice,
    latestNotices,
  };
}
