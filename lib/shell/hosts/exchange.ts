import { askServer, RECHECK_MS } from '../session';
import type { SignIn } from '../sign-in';
import { keepToken } from '../token-keeper';

/** For a host that issues no Supabase token: keeps the host's own, and trades it at /api/exchange. */
export const signIn: SignIn = ({ store, tokens, report, stop, forgetUser }, host) => {
  let isOn: boolean | undefined;
  let exchanging: string | undefined;
  let isKnown = false;

  async function exchange(token?: string) {
    if (!isOn || !token || token === exchanging) return;
    exchanging = token;
    const headers = { Authorization: `Bearer ${token}` };
    const { status, body, date } = await askServer('exchange', { method: 'POST', headers });
    exchanging = undefined;
    if (!hostTokens.isCurrent(token)) return;
    if (status === 401) return hostTokens.reject();
    if (status !== 200 || !body) {
      // Until this works, the session's own keeper calls again, with backoff.
      if (!store.get().user) report('backend-unavailable');
      return;
    }

    hostTokens.accept(date);
    const { organizationId } = store.get();
    if (organizationId && organizationId !== body.organization_id) forgetUser();
    store.set({ organizationId: body.organization_id });
    tokens.receive(body.access_token);
  }

  // With the exchange off there is nothing to check, and the host's word is all the identity there is.
  function settle() {
    if (isOn === false && isKnown) store.set({ isLoading: false, problem: null });
  }

  const hostTokens = keepToken({
    ask: (hasExpired) => host.ask({ hasExpired, isForExchange: isOn }),
    onToken(token) {
      isKnown = true;
      void exchange(token);
    },
    onProblem(problem) {
      const needsNoToken = isKnown && !isOn;
      const isSignedOut = store.get().problem === 'signed-out';
      if (!needsNoToken && !isSignedOut) report(problem);
    },
  });

  async function start() {
    hostTokens.start();
    const { body, date } = await askServer('exchange');
    isOn = body?.isOn;
    if (body) hostTokens.accept(date);
    if (isOn) tokens.start();
    else if (isOn === false) stop(body.message);
    else setTimeout(start, RECHECK_MS);
    settle();
  }

  return {
    start,
    renew: () => hostTokens.get().then(exchange),
    getHostToken: hostTokens.get,
    receive({ token, state, isSignedOut }) {
      if (isSignedOut) {
        isKnown = false;
        hostTokens.clear();
        tokens.clear();
        hostTokens.start();
        if (store.get().user) forgetUser();
        store.set({ profile: state?.profile });
        return report('signed-out');
      }
      if (state?.profile) isKnown = true;
      hostTokens.receive(token);
      settle();
    },
  };
};
