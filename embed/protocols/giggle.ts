import { fieldsOf, type Protocol } from '../protocol';

const REQUESTS = ['login', 'logout', 'to_profile', 'send_token', 'top_up', 'top_up_credit'];
const COMMON_NAMES: Record<string, string> = { login: 'signIn', logout: 'signOut' };

export const giggle: Protocol = {
  connect({ post, announce, getSession }) {
    const emit = (message: unknown, name?: string) => post({ type: `portal.send.${name}`, message });
    const refuse = (message: string) => post({ type: 'portal.response.error', message });

    async function sendSession() {
      const session = await getSession();
      emit(session?.token, session ? 'access_token' : 'remove_token');
    }

    async function answer(name: string, message: unknown) {
      const session = await getSession();
      if (name === 'login' && session) return refuse('user already login');
      if (name !== 'login' && !session) return refuse('user not login');
      if (name === 'send_token') emit(session?.token, 'access_token');
      else announce(COMMON_NAMES[name] ?? name, message);
      post({ type: 'portal.response.ok' });
    }

    return {
      emit,
      sendSession,
      receive(data) {
        const { type, message } = fieldsOf(data);
        const request = REQUESTS.find((name) => type === `widget.request.${name}`);
        if (request) void answer(request, message);
        if (type === 'WIDGET_READY') emit({ origin }, 'app_info');
      },
    };
  },
};
