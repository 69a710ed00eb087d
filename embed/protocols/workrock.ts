import { fieldsOf, type Protocol } from '../protocol';

export const workrock: Protocol = {
  connect({ post, getSession }) {
    async function sendSession() {
      const session = await getSession();
      if (session)
        post({ type: 'WORKROCK_CONTEXT', payload: { access_token: session.token, user: session.user } });
    }
    return {
      sendSession,
      receive(data) {
        if (fieldsOf(data).type === 'WORKROCK_INIT') void sendSession();
      },
    };
  },
};
