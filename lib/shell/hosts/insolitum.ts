/** The Insolitum Shell's three messages. */
export const host = {
  sessionRequest: { type: 'REQUEST_AUTH_SESSION' },

  navigation: (path: string) => ({ type: 'navigate', path }),

  // The refresh token is left unread. Using it would rotate it, and the Shell's next refresh would end the session.
  readToken(data: unknown): unknown {
    const message = data as { type?: unknown; payload?: { access_token?: unknown } } | null;
    return message?.type === 'AUTH_SESSION' && message.payload?.access_token;
  },
};
