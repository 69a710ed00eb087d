import type { User } from '@supabase/supabase-js';
import { IS_CONFIGURED, SHELL_ORIGINS } from '../settings';
import { createStore } from '../store';
import { isUuid } from '../uuid';
import { readOrganizationId } from './organization';
import { linkToParent } from './parent-link';
import { INITIAL_STATE, type ShellProblem } from './state';
import { ANSWER_TIMEOUT_MS, keepToken } from './token-keeper';

const RECHECK_MS = 3000;

export type Session = ReturnType<typeof startSession>;

function findSetupProblem(organizationId: string | null): ShellProblem | undefined {
  if (!IS_CONFIGURED) return 'missing-config';
  if (parent === window) return 'not-in-frame';
  if (!organizationId) return 'missing-org';
  if (!isUuid(organizationId)) return 'malformed-org';
}

/** Gets a token from the parent, has the server check it and the membership, and keeps the outcome in a store. */
export function startSession() {
  const store = createStore(INITIAL_STATE);
  const organizationId = readOrganizationId()?.toLowerCase() ?? '';
  const setupProblem = findSetupProblem(organizationId);
  let isUntrusted = false;

  function report(problem: ShellProblem, detail = '') {
    if (problem === store.get().problem) return;
    console.warn(`[ShellAuth] ${problem}${detail}`);
    store.set({ problem, isLoading: false });
  }

  async function check(token: string) {
    if (!tokens.isCurrent(token)) return;
    const headers = { Authorization: `Bearer ${token}`, 'X-Organization-Id': organizationId };
    const response = await fetch('/api/session', { headers }).catch(() => undefined);
    const body: { user?: User } | undefined = await response?.json().catch(() => undefined);
    if (!tokens.isCurrent(token)) return;
    if (response?.status === 401) return tokens.refuse(token);

    if (response) tokens.accept(response.headers.get('Date'));
    if (response?.status === 403) return report('not-a-member');
    const { user, problem } = store.get();
    // Keeping the same user object spares every effect that depends on it.
    if (body?.user) return store.set({ user: user ?? body.user, problem: null, isLoading: false });

    // An outage signs nobody out.
    if (!user || problem) report('backend-unavailable');
    setTimeout(check, RECHECK_MS, token);
  }

  const tokens = keepToken({
    ask: () => link.askForSession(),
    onToken(token, isAnotherUser) {
      if (isAnotherUser)
        store.set({ ...INITIAL_STATE, organizationId, generation: store.get().generation + 1 });
      void check(token);
    },
    onProblem: (problem) => setupProblem || isUntrusted || report(problem),
  });

  const link = linkToParent(
    (token) => setupProblem || tokens.receive(token),
    (origin) => {
      isUntrusted = true;
      if (!setupProblem) report('untrusted-parent', `: ${origin} is not in ${SHELL_ORIGINS}`);
    },
  );

  if (setupProblem) report(setupProblem);
  else store.set({ organizationId });
  setTimeout(() => store.get().generation || store.set({ isLoading: false }), ANSWER_TIMEOUT_MS);

  const canSignIn = () => !setupProblem && !isUntrusted;
  if (canSignIn()) tokens.start();

  return {
    store,
    send: link.send,
    check,
    /** A token that should work, or undefined. Pass one that a server has just refused to get its replacement. */
    async getToken(refused?: string) {
      if (refused) tokens.refuse(refused);
      return canSignIn() ? tokens.get() : undefined;
    },
  };
}
