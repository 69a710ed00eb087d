// eslint-disable-next-line import/no-restricted-paths -- types alone, so the built kit still stands by itself
import type { BridgewiseEvents } from '../../lib/shell/hosts/bridgewise-wire';
import manifest from '../../module.json' with { type: 'json' };
import { claimsOf } from '../claims';
import { fieldsOf, parseJson, type Protocol } from '../protocol';
import { isSafePath } from '../url';

// A module that refuses every token must not be reloaded in a tight loop.
const MIN_RELOAD_GAP_MS = 3000;
const DEFAULT_TENANT = 'bw';
// One for each load of the host's page.
const SESSION_ID = Math.random().toString(36).slice(2);

export const bridgewise: Protocol<BridgewiseEvents> = {
  address(url, { token, user, theme, locale = 'en' }) {
    const tenant = encodeURIComponent(url.searchParams.get('tenant') || DEFAULT_TENANT);
    url.searchParams.delete('tenant');
    url.pathname = `/${encodeURIComponent(locale)}/${tenant}/${url.pathname.slice(1) || manifest.id}`;
    if (theme) url.searchParams.set('mode', theme);
    if (!token) return;
    url.searchParams.set('accessToken', token);
    const required = { sessionId: SESSION_ID, userId: user?.id ?? claimsOf(token).sub };
    for (const [name, value] of Object.entries(required))
      if (value !== undefined && !url.searchParams.has(name)) url.searchParams.set(name, String(value));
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
