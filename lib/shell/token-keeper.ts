import { readClaims, type Claims } from './claims';

export const ANSWER_TIMEOUT_MS = 5000;
const BASE_BACKOFF_MS = 125;
const MAX_BACKOFF_MS = 3000;
const MAX_RENEWAL_LEAD_MS = 60_000;
// Timers stand still during sleep, so a long wait is cut into looks at the clock.
const CLOCK_CHECK_MS = 15_000;
const MAX_TOKEN_LENGTH = 8192;
// What an Authorization header can carry.
const TOKEN_CHARACTERS = /^[\w.~+/=-]+$/;

const isWellFormed = (token: unknown): token is string =>
  typeof token === 'string' && token.length <= MAX_TOKEN_LENGTH && TOKEN_CHARACTERS.test(token);

interface Listeners {
  /** `hasExpired` is false while the current token is only near its end. */
  ask(hasExpired: boolean): void;
  /** The server has yet to see this token, or should look at it again. */
  onToken(token: string, isAnotherUser: boolean): void;
  onProblem(problem: 'no-answer' | 'rejected-token'): void;
}

/** Holds the access token in memory, and renews it by asking the Shell again. Never refreshes it. */
export function keepToken({ ask, onToken, onProblem }: Listeners) {
  let token: string | undefined;
  let claims: Claims = {};
  let userId: string | undefined;
  let isRefused = false;
  let rejections = 0;
  let attempts = 0;
  // Server time minus device time. Until it is known only the server judges expiry.
  let clockOffset: number | undefined;
  let isAsking = false;
  let timer: number | undefined;
  let silenceTimer: number | undefined;
  const waiting = new Set<() => void>();
  const wakeAll = () => waiting.forEach((wake) => wake());

  function timeLeft() {
    if (clockOffset === undefined || !claims.exp) return Infinity;
    return claims.exp * 1000 - (Date.now() + clockOffset);
  }

  const usableToken = () => (!isRefused && timeLeft() > 0 ? token : undefined);

  function timeToRenewal() {
    if (!usableToken()) return 0;
    const lifetime = ((claims.exp ?? Infinity) - (claims.iat ?? 0)) * 1000;
    const lead = Math.min(lifetime / 3, MAX_RENEWAL_LEAD_MS);
    return timeLeft() - lead;
  }

  function askIfDue() {
    isAsking = false;
    if (timeToRenewal() <= 0) {
      attempts++;
      ask(!usableToken());
    }
    plan();
  }

  function reportSilence() {
    // A Shell whose tokens keep being rejected is not silent.
    if (rejections < 2) onProblem('no-answer');
  }

  function watchForSilence() {
    if (usableToken()) {
      clearTimeout(silenceTimer);
      silenceTimer = undefined;
    } else {
      silenceTimer ??= window.setTimeout(reportSilence, ANSWER_TIMEOUT_MS);
    }
  }

  function plan() {
    watchForSilence();
    const wait = timeToRenewal();
    const isDue = wait <= 0;
    if (isDue && isAsking) return;
    clearTimeout(timer);
    isAsking = isDue;
    if (!isDue) {
      timer = window.setTimeout(plan, Math.min(wait, CLOCK_CHECK_MS));
    } else if (attempts > 0) {
      const backoff = Math.min(BASE_BACKOFF_MS * 2 ** attempts, MAX_BACKOFF_MS);
      timer = window.setTimeout(askIfDue, backoff);
    } else {
      askIfDue();
    }
  }

  function refuse(refused?: string) {
    if (refused && refused === token) isRefused = true;
    plan();
  }

  for (const waking of ['visibilitychange', 'focus', 'online']) addEventListener(waking, plan);

  return {
    start: plan,

    receive(next: unknown) {
      if (!isWellFormed(next)) return;
      // The 401 may have had another cause than the token, so the server is asked about it.
      if (next === token && isRefused) return onToken(next, false);
      if (next === token && timeLeft() > 0) return;
      claims = readClaims(next);
      const isAnotherUser = !!userId && !!claims.sub && claims.sub !== userId;
      userId = claims.sub ?? userId;
      token = next;
      isRefused = false;
      // The Shell offers a token that looks expired: the device clock may have been changed.
      if (timeLeft() <= 0) clockOffset = undefined;
      onToken(next, isAnotherUser);
      plan();
      wakeAll();
    },

    clear() {
      token = undefined;
      userId = undefined;
      wakeAll();
    },

    /** The server took the current token, and said what time it is. */
    accept(serverDate?: string | null) {
      // The Date header drops fractions of a second.
      const serverNow = Date.parse(serverDate ?? '') + 1000;
      clockOffset = Number.isNaN(serverNow) ? 0 : serverNow - Date.now();
      rejections = 0;
      isRefused = false;
      if (timeToRenewal() > 0) attempts = 0;
      plan();
      if (usableToken()) wakeAll();
    },

    /** The server did not. Once is an expired token; twice in a row means that asking again does not help. */
    reject() {
      rejections++;
      if (rejections > 1) onProblem('rejected-token');
      refuse(token);
    },

    usableToken,
    isCurrent: (candidate: string) => candidate === token,

    /** Waits for the first token for as long as it takes, and for a renewal until the answer timeout. */
    async get(refused?: string): Promise<string | undefined> {
      refuse(refused);
      if (usableToken()) return token;
      await new Promise<void>((resolve) => {
        function wake() {
          waiting.delete(wake);
          resolve();
        }
        waiting.add(wake);
        if (token) setTimeout(wake, ANSWER_TIMEOUT_MS);
      });
      return usableToken();
    },
  };
}
