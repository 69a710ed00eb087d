import type { HostSession, Protocol, Theme } from './protocol';

export interface EmbedOptions<Events = object> {
  protocol: Protocol<Events>;
  /** The module's origin. */
  url: string;
  title: string;
  /** Called whenever a token is needed. Return null while nobody is signed in. */
  getToken(): Promise<HostSession | string | null> | HostSession | string | null;
  page?: string;
  params?: Record<string, string>;
  theme?: Theme;
  locale?: string;
  /** Makes the frame as tall as its content. */
  autoHeight?: boolean;
  /** Scrolling in the frame first brings its top to the top of the window. */
  handOverScroll?: boolean;
  /** Stops that scrolling this many pixels short, as under a fixed header. */
  scrollOffset?: number;
  /** Mirrors the module's route in this page's address, under this path. '' is the site's root. */
  prefix?: string;
  /** Routes of the module, with all below them, that are never mirrored or opened from the address. `*` is any one segment. */
  excludedRoutes?: string[];
}
