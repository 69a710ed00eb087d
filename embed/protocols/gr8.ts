import { fieldsOf, type Protocol } from '../protocol';

const COMMON_NAMES: Record<string, string> = { 'login.click': 'signIn', 'logout.click': 'signOut' };

/** GR8's messages, and the kit's additions to them. This is the protocol to pick for a site of your own. */
export const gr8: Protocol = {
  address(url, { token, locale = 'en' }) {
    url.pathname = `/${locale.slice(0, 2)}${url.pathname}`;
    if (token) url.searchParams.set('jwt', token);
  },

  connect({ post, announce, getSession, abilities, appearance, prefix }) {
    const emit = (value: unknown, type = 'iframe') => post({ type, value });
    const sendSession = async () => emit((await getSession())?.token ?? null, 'token');

    function greet() {
      const offered = abilities().map((name) => (name === 'route' ? 'routeSync' : name));
      emit({ href: location.href, basePath: prefix, abilities: offered }, 'client-url');
      for (const [name, value] of Object.entries(appearance())) if (value) emit(value, name);
      void sendSession();
    }

    return {
      emit,
      sendSession,
      receive(message) {
        const { type, value, data } = fieldsOf(message);
        if (typeof type !== 'string') return;
        if (type === 'sdkInit') greet();
        const name = Object.hasOwn(COMMON_NAMES, type) ? COMMON_NAMES[type]! : type;
        const detail = type === 'openLink' ? fieldsOf(value).url : (value ?? data);
        announce(name, detail);
      },
    };
  },
};
