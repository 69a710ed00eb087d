import { fieldsOf, type Protocol } from '../protocol';

export const insolitum: Protocol = {
  connect({ post, announce, getSession }) {
    async function sendSession() {
      const session = await getSession();
      if (session)
        post({
          type: 'AUTH_SESSION',
          payload: { access_token: session.token, refresh_token: session.refreshToken ?? '' },
        });
    }
    return {
      sendSession,
      receive(data) {
        const { type, path } = fieldsOf(data);
        if (type === 'REQUEST_AUTH_SESSION') void sendSession();
        if (type === 'navigate') announce('navigate', path);
      },
    };
  },
};
