// A frame has no storage. `window.name` outlasts a reload, and is cleared again by the page that follows.
const SEPARATOR = '\nhandover=';

/** What one page load leaves for the next. It never holds a token. */
export interface Handover {
  /** The builds that the frame has already reloaded for. */
  builds: string[];
  /** Whose it is. Nobody else is given the rest. */
  owner: string;
  /** The address to show. */
  page: string;
  /** By name, what was given to `carry`. */
  parts: Record<string, unknown>;
}

export function currentOwner() {
  const { user, profile, organizationId } = shellBridge.store.get();
  return [user?.id ?? profile?.id ?? profile?.email, organizationId].join();
}

export function leaveHandover(handover: Handover) {
  window.name = window.name.split(SEPARATOR)[0] + SEPARATOR + JSON.stringify(handover);
}

export function takeHandover(): Handover | undefined {
  const [name = '', text] = window.name.split(SEPARATOR);
  if (!text) return undefined;
  window.name = name;
  try {
    const handover = JSON.parse(text) as Handover;
    // The page around the frame can set its name too.
    const isOwn = new URL(handover.page).origin === location.origin && Array.isArray(handover.builds);
    return isOwn ? { ...handover, parts: { ...handover.parts } } : undefined;
  } catch {
    return undefined;
  }
}
