import { askServer, RECHECK_MS } from '../session';
import type { SignIn } from '../sign-in';
import { keepToken } from '../token-keeper';

/** For a host that issues no Supabase token: keeps the host's own, and trades it at /api/exchange. */
export const signIn: SignIn = ({ store, tokens, report, stop, forgetUser }, host) => {
  let isOn: boolean | undefined;
  let exchanging: string | undefined;
  let spentProof: string | undefined;
  let isKnown = false;

  async function exchange(token?: string) {
    if (!isOn || !token || token === exchanging || token === spentProof) return;
    exchanging = token;
    const headers = { Authorization: `Bearer ${token}` };
    const { status, body, date } = await askServer('exchange', { method: 'POST', headers });
    exchanging = undefined;
    if (!hostTokens.isCurrent(token)) return;
    if (status === 401) {
      // Such a host will send no second token to try.
      if (host.waitsFor?.() && !tokens.usableToken()) report('rejected-token');
      return hostTokens.reject();
    }
    if (status !== 200 || !body) {
      // Until this works, the session's own keeper calls again, with backoff.
      const { user, problem } = store.get();
      if (!user || problem) report('backend-unavailable');
      return;
    }

    if (host.signsProofs) spentProof = token;
    hostTokens.accept(date);
    shareHostToken();
    const { organizationId } = store.get();
    if (organizationId && organizationId !== body.organization_id) forgetUser();
    store.set({ organizationId: body.organization_id });
    tokens.receive(body.access_token);
  }

  // With the exchange off there is nothing to check, and the host's word is all the identity there is.
  function settle() {
    if (isOn === false && isKnown) store.set({ isLoading: false, problem: null });
  }

  function shareHostToken() {
    const hostToken = hostTokens.usableToken();
    if (hostToken !== store.get().hostToken) store.set({ hostToken });
  }

  /** A host that waits for its user is not silent. A token may come unasked, so it gets its 5 s; a proof never does. */
  function explainWait() {
    const { problem } = store.get();
    const reason = host.waitsFor?.();
    const proof = hostTokens.usableToken();
    const needsProof = host.signsProofs && isOn && !tokens.usableToken() && (!proof || proof === spentProof);
    const knowsMore = problem === 'rejected-token' && reason === 'signed-out';
    if (reason && !knowsMore && (needsProof || problem === 'no-answer')) report(reason);
  }

  const hostTokens = keepToken({
    ask(hasExpired) {
      shareHostToken();
      host.ask({ hasExpired, isForExchange: isOn });
    },
    onToken(token) {
      isKnown = true;
      shareHostToken();
      void exchange(token);
    },
    onProblem(problem) {
      const needsNoToken = isKnown && !isOn;
      const isExplained = problem === 'no-answer' && (store.get().problem || tokens.usableToken());
      if (!needsNoToken && !isExplained) report(problem);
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

  store.subscribe(() => {
    if (store.get().problem === 'no-answer') explainWait();
  });

  return {
    start,
    renew() {
      explainWait();
      void hostTokens.get().then(exchange);
    },
    getHostToken: hostTokens.get,
    receive({ token, state, isSignedOut }) {
      if (isSignedOut) {
        isKnown = false;
        hostTokens.clear();
        tokens.clear();
        hostTokens.start();
        if (store.get().user) forgetUser();
        store.set({ profile: state?.profile, hostToken: undefined });
        return report('signed-out');
      }
      if (state?.profile) isKnown = true;
      hostTokens.receive(token);
      settle();
      explainWait();
    },
  };
};
