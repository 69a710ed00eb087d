import type { Locale, Theme } from '../appearance';

/** What the module can ask of a host, and what each request carries. */
export interface Commands {
  navigate: string;
  openLink: string;
  toast: { message: string; tone: 'info' | 'error' };
  signIn: void;
  signOut: void;
  resize: number;
  routeSync: string;
  scroll: number;
}

export type Ability = keyof Commands | 'theme' | 'locale';

/** Who the host says the user is. It proves nothing: only `user` has been checked. */
export interface Profile {
  id?: string;
  name?: string;
  email?: string;
}

/** What a host has told the module about itself and its user. */
export interface HostState {
  profile?: Profile;
  theme?: Theme;
  locale?: Locale;
  abilities?: Ability[];
  /** The host's customer, where one host serves several brands. */
  tenant?: string;
  /** The token of a host that issues its own, while it is neither expired nor refused. */
  hostToken?: string;
}

/** One message from a host, in the module's terms. */
export interface News {
  token?: unknown;
  isSignedOut?: boolean;
  state?: HostState;
  /** One of the host's own messages, by type. */
  notice?: [type: string, value: unknown];
}

/** What the shared bridge lends to a host. Its messages reach only a trusted parent. */
export interface HostLink {
  /** Waits until the parent is known. */
  send(message: unknown): void;
  /** For a message that holds nothing: it may go out before the parent is known. */
  greet(message: unknown): void;
  tell(news: News): void;
  onNotice(listener: (type: string, value: unknown) => void): () => void;
}

export interface Host {
  /** Asks for a token. It is repeated, with backoff, until one comes, so it must send nothing that a user would see. */
  ask(need: { hasExpired: boolean; isForExchange?: boolean }): void;
  /** For a host that has been heard, but gives a token only when its user acts: what to tell that user. */
  waitsFor?(): 'signed-out' | 'awaiting-approval' | undefined;
  /** True if a token is a proof that the user signs: none comes unasked, and each is good for one exchange. */
  signsProofs?: boolean;
  /** Reads a message without acting on it. Undefined for anything that is not this host's. */
  read(data: unknown): News | undefined;
  /** Called once the parent is known to be trusted. */
  start?(): void;
  commands: { [Name in keyof Commands]?: (value: Commands[Name]) => unknown };
  /** Those of its commands that work from the start, if not all do, and whether it sets the theme or language. */
  abilities?: Ability[];
  /** True if the module may be the top window, as in a WebView. */
  runsUnframed?: boolean;
}

/** Each file in hosts/ exports one of these as `connect`. */
export type Connect = (link: HostLink) => Host;

export const fieldsOf = (value: unknown) => Object(value) as Record<string, unknown>;

export const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);
