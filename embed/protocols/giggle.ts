import { claimsOf } from '../claims';
import { fieldsOf, type Protocol } from '../protocol';

const REQUESTS = ['login', 'logout', 'to_profile', 'send_token', 'top_up', 'top_up_credit'];
const COMMON_NAMES: Record<string, string> = { login: 'signIn', logout: 'signOut' };
const MIN_LOOK_GAP_MS = 1000;
const MAX_LOOK_GAP_MS = 3_600_000;

export const giggle: Protocol = {
  connect({ post, announce, getSession, signal }) {
    const emit = (message: unknown, name?: string) => post({ type: `portal.send.${name}`, message });
    const refuse = (message: string) => post({ type: 'portal.response.error', message });
    let timer: ReturnType<typeof setTimeout> | undefined;
    signal.addEventListener('abort', () => clearTimeout(timer));

    /** A widget cannot ask for a token, so the next one is looked for before this one ends. */
    function watchExpiry(token?: string) {
      clearTimeout(timer);
      const timeLeft = Number(claimsOf(token).exp) * 1000 - Date.now();
      if (!(timeLeft > 0) || signal.aborted) return;
      const wait = Math.min(Math.max(timeLeft / 2, MIN_LOOK_GAP_MS), MAX_LOOK_GAP_MS);
      timer = setTimeout(sendIfChanged, wait, token);
    }

    async function sendIfChanged(sent: string | undefined) {
      // After a failure the token is kept, and looked for again.
      const session = await getSession().catch(() => ({ token: sent }));
      if (session?.token === sent) watchExpiry(sent);
      else sendToken(session?.token);
    }

    function sendToken(token?: string) {
      emit(token, token === undefined ? 'remove_token' : 'access_token');
      watchExpiry(token);
    }

    const sendSession = async () => sendToken((await getSession())?.token);

    async function answer(name: string, message: unknown) {
      const session = await getSession();
      if (name === 'login' && session) return refuse('user already login');
      if (name !== 'login' && !session) return refuse('user not login');
      announce(name, message);
      if (COMMON_NAMES[name]) announce(COMMON_NAMES[name]);
      post({ type: 'portal.response.ok', message: '' });
    }

    return {
      emit,
      sendSession,
      receive(data) {
        const { type, message } = fieldsOf(data);
        const request = REQUESTS.find((name) => type === `widget.request.${name}`);
        if (request) void answer(request, message);
        if (type !== 'WIDGET_READY') return;
        emit({ origin }, 'app_info');
        void sendSession();
      },
    };
  },
};
