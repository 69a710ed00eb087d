import { fieldsOf, textOf, type Ability, type Host, type HostLink } from '../host';
import { languageIn, launchSegments, localeOf, takeFromUrl, themeOf } from './launch-url';
import { noticesOf } from './notices';

const ABILITIES: Ability[] = ['signIn', 'openLink', 'theme', 'locale'];

interface Events {
  'login.click': void;
  'register.click': void;
  'deposit.click': void;
  /** ASSUMED: the URL's key. */
  openLink: { url: string; target: '_blank' | '_self' | '_parent' | '_top' };
  'user.balance': unknown;
  'user.balance_transfer': { type: string; amount: number };
  'user.multiCurrencyBalance': {
    multiCurrencyBalance: Record<string, { available: number }>;
    selectedCurrency: string;
  };
}

interface Notices {
  'client-url': { href: string; basePath?: string };
  'get-user-balance': void;
  iframe: { balance: number; currency: string } | { balanceTransferSuccess: boolean } | { logout: true };
  /** ASSUMED: the type's name. */
  currency: string;
}

export function connect({ send, greet, tell, onNotice }: HostLink) {
  const language = languageIn(launchSegments()[0]);
  const { token } = takeFromUrl('jwt', language ? 1 : 0);
  const hello = { type: 'sdkInit', value: { defaultThemeMode: 'dark' } };
  const emit = (type: string) => (value: unknown) => send({ type, value });
  let heardFrom: 'gr8' | 'kit' | undefined;

  onNotice((type, value) => {
    if (type !== 'client-url' || heardFrom) return;
    heardFrom = Array.isArray(fieldsOf(value).abilities) ? 'kit' : 'gr8';
    // What `waitsFor` says has changed.
    tell({});
  });

  return {
    language,
    abilities: ABILITIES,
    // Only the kit has another token to give. Any other host would set the frame up anew at each `sdkInit`.
    ask() {
      if (!heardFrom) greet(hello);
      else if (heardFrom === 'kit') send({ ...hello, value: { isForToken: true } });
    },
    waitsFor: () => (heardFrom === 'gr8' ? 'signed-out' : undefined),
    start() {
      // Without a token, `ask` says it.
      if (token) send(hello);
      tell({ token, state: { locale: localeOf(language) } });
    },

    read(data) {
      const { type, value } = fieldsOf(data);
      if (!textOf(type)) return;
      // ASSUMED: `theme`. The embed kit adds `token`, `locale`, `route`, `frame-top`, and `abilities` in `client-url`.
      if (type === 'token') return { token: value, isSignedOut: value === null };
      if (type === 'theme') return { state: { theme: themeOf(value) } };
      if (type === 'locale') return { state: { locale: localeOf(value) } };
      const { abilities, logout } = fieldsOf(value);
      const offersMore = type === 'client-url' && Array.isArray(abilities);
      return {
        notice: [type as string, value],
        isSignedOut: type === 'iframe' && logout === true,
        state: offersMore ? { abilities: [...ABILITIES, ...abilities] } : {},
      };
    },

    commands: {
      signIn: emit('login.click'),
      openLink: (url) => emit('openLink')({ url, target: '_blank' }),
      // Only the embed kit is known to take these, and it says so.
      signOut: emit('logout.click'),
      navigate: emit('navigate'),
      toast: emit('toast'),
      resize: emit('resize'),
      routeSync: emit('route'),
      scroll: emit('scroll'),
    },
  } satisfies Host & { language: unknown };
}

export function emitToGr8<Type extends keyof Events>(
  type: Type,
  ...[value]: Events[Type] extends void ? [] : [Events[Type]]
) {
  shellBridge.send(type === 'user.multiCurrencyBalance' ? { type, data: value } : { type, value });
}

export const onGr8Notice = /* @__PURE__ */ noticesOf<Notices>(['client-url', 'currency']);

/** A link to the host's page that carries `shareKey`. Undefined until the host has sent `client-url`. */
export function gr8ShareLink(shareKey: string): string | undefined {
  const { href, basePath } = fieldsOf(shellBridge.latestNotices.get('client-url'));
  if (!/^https?:\/\//.test(textOf(href) ?? '')) return undefined;
  const { language = 'en' } = shellBridge.host as ReturnType<typeof connect>;
  const link = new URL(new URL(href as string).origin);
  // The empty string is a base path too.
  link.pathname = textOf(basePath) ?? `sports/${language}`;
  link.searchParams.set('shareKey', shareKey);
  return link.href;
}
