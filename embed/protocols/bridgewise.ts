import manifest from '../../module.json' with { type: 'json' };
import { fieldsOf, parseJson, type Protocol } from '../protocol';
import { isSafePath } from '../url';

// A module that refuses every token must not be reloaded in a tight loop.
const MIN_RELOAD_GAP_MS = 3000;

export const bridgewise: Protocol = {
  address(url, { token, theme, locale = 'en' }) {
    const tenant = encodeURIComponent(url.searchParams.get('tenant') ?? 'default');
    url.searchParams.delete('tenant');
    url.pathname = `/${locale}/${tenant}/${url.pathname.slice(1) || manifest.id}`;
    if (theme) url.searchParams.set('mode', theme);
    if (token) url.searchParams.set('accessToken', token);
  },

  connect({ announce, reload, getSession }) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let reloadedAt = -Infinity;

    async function reloadIfSignedIn() {
      reloadedAt = performance.now();
      const session = await getSession();
      timer = undefined;
      if (session) reload();
    }

    function reloadWithNewToken() {
      const wait = reloadedAt + MIN_RELOAD_GAP_MS - performance.now();
      timer ??= setTimeout(reloadIfSignedIn, wait);
    }

    return {
      sendSession: reload,
      receive(text) {
        const { type, data } = parseJson(text);
        const { height, status, href } = fieldsOf(data);
        if (typeof type !== 'string') return;
        if (height) announce('resize', height);
        if (type === 'error' && (status === 401 || status === 403)) reloadWithNewToken();
        if (type === 'navigate') announce(isSafePath(href) ? 'navigate' : 'openLink', href);
        else if (type !== 'resize') announce(type, data);
      },
    };
  },
};
