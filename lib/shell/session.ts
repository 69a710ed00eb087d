import { createStore } from '../store';
import { INITIAL_STATE, type ShellProblem } from './state';
import { ANSWER_TIMEOUT_MS, keepToken } from './token-keeper';

export const RECHECK_MS = 3000;

export type Session = ReturnType<typeof createSession>;

/** Never throws: an unreachable server is an answer without a status. */
export async function askServer(route: string, init?: RequestInit) {
  const response = await fetch(`/api/${route}`, init).catch(() => {});
  return {
    status: response?.status,
    body: await response?.json().catch(() => {}),
    date: response?.headers.get('Date'),
  };
}

/** Keeps a Supabase token, has the server check it and the membership, and holds the outcome in a store. */
export function createSession(ask: (hasExpired: boolean) => void) {
  const store = createStore(INITIAL_STATE);
  let stoppedBy: string | undefined;

  function report(problem: ShellProblem, detail = '') {
    if (problem === store.get().problem) return;
    console.warn(`[ShellAuth] ${problem} ${detail}`);
    store.set({ problem, isLoading: false });
  }

  const forgetUser = () =>
    store.set({
      user: null,
      role: undefined,
      problem: null,
      isLoading: true,
      generation: store.get().generation + 1,
    });

  async function check(token: string) {
    if (!tokens.isCurrent(token)) return;
    const headers = { Authorization: `Bearer ${token}`, 'X-Organization-Id': store.get().organizationId! };
    const { status, body, date } = await askServer('session', { headers });
    if (!tokens.isCurrent(token)) return;
    if (status === 401) return tokens.reject();

    if (status) tokens.accept(date);
    if (status === 403) return report('not-a-member');
    const { user, problem } = store.get();
    // Keeping the same user object spares every effect that depends on it.
    if (body?.user) return store.set({ ...body, user: user ?? body.user, problem: null, isLoading: false });

    // An outage signs nobody out.
    if (!user || problem) report('backend-unavailable');
    setTimeout(check, RECHECK_MS, token);
  }

  const tokens = keepToken({
    ask(hasExpired) {
      if (!stoppedBy) ask(hasExpired);
    },
    onToken(token, isAnotherUser) {
      if (isAnotherUser) forgetUser();
      void check(token);
    },
    onProblem(problem) {
      if (stoppedBy) return;
      // A problem that is already showing says more than "no answer" does.
      if (problem === 'no-answer' && store.get().problem) return;
      report(problem);
    },
  });

  /** There will be no token in this page load: requests fail at once, with this reason. */
  function stop(reason: string) {
    stoppedBy = reason;
    tokens.clear();
  }

  setTimeout(() => {
    const isFirstUser = store.get().generation === 0;
    if (isFirstUser) store.set({ isLoading: false });
  }, ANSWER_TIMEOUT_MS);

  return {
    store,
    tokens,
    report,
    check,
    stop,
    forgetUser,
    whyNoToken: () => stoppedBy ?? 'No valid session from the Shell.',

    refuseToStart(problem: ShellProblem, detail?: string) {
      report(problem, detail);
      stop(problem);
    },

    /** A token that should work, or undefined. Pass one that a server has just refused to get its replacement. */
    getToken: async (refused?: string) => (stoppedBy ? undefined : tokens.get(refused)),
  };
}
