import { fieldsOf, type Protocol } from '../protocol';

const COMMON_NAMES: Record<string, string> = { login: 'signIn', logout: 'signOut' };

export const giggle: Protocol = {
  connect({ post, announce, getSession }) {
    const emit = (message: unknown, name?: string) => post({ type: `portal.send.${name}`, message });

    async function sendSession() {
      const session = await getSession();
      emit(session?.token, session ? 'access_token' : 'remove_token');
    }

    async function answer(name: string, message: unknown) {
      const session = await getSession();
      const refusal = name === 'login' ? session && 'user already login' : !session && 'user not login';
      if (refusal) return post({ type: 'portal.response.error', message: refusal });
      if (name === 'send_token') emit(session?.token, 'access_token');
      else announce(COMMON_NAMES[name] ?? name, message);
      post({ type: 'portal.response.ok' });
    }

    return {
      emit,
      sendSession,
      receive(data) {
        const { type, message } = fieldsOf(data);
        const request = /^widget\.request\.(login|logout|to_profile|send_token|top_up|top_up_credit)$/.exec(
          String(type),
        )?.[1];
        if (request) void answer(request, message);
        if (type === 'WIDGET_READY') emit({ origin }, 'app_info');
      },
    };
  },
};
