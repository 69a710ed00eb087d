import { currentOwner, leaveHandover, takeHandover } from './handover';

export const BUILD_HEADER = 'X-Module-Build';
// A page that is still here after this long was kept by its own `beforeunload`.
const RELOAD_TIMEOUT_MS = 10_000;

declare global {
  var frameReload: ReturnType<typeof startReloading>;
}

/** Whether this `error` event is that of one of the module's own scripts or stylesheets. */
export function isMissingChunk({ target }: Event) {
  const { src, href } = target as Partial<HTMLScriptElement & HTMLLinkElement>;
  return !!(src ?? href)?.includes('/_next/static/');
}

/** Undefined while the server does not answer: a reload would then end on the browser's error page. */
async function askForBuild() {
  const response = await fetch('/api/health', { method: 'HEAD' }).catch(() => {});
  return response?.ok ? (response.headers.get(BUILD_HEADER) ?? '') : undefined;
}

/**
 * Reloads the frame when a deployment has taken its chunks away, and hands over what the user had on the page.
 * It is an inline script, because by then nothing more can be loaded. It runs before the bridge.
 */
export function startReloading() {
  const handover = takeHandover();
  const builds = handover?.builds ?? [];
  const parts = new Map<string, () => unknown>();
  let recovering: Promise<void> | undefined;

  // Some hosts put the session in the frame's first address, and the bridge takes it out.
  let launchUrl: string | undefined = location.href;
  queueMicrotask(() => {
    if (location.href === launchUrl) launchUrl = undefined;
  });
  // Once the host has changed the user, that address is somebody else's.
  const relaunchUrl = () => (shellBridge.store.get().generation === 0 ? launchUrl : undefined);

  function handOver(page: string) {
    const values = [...parts].map(([name, read]) => [name, read()]);
    leaveHandover({ builds, owner: currentOwner(), page, parts: Object.fromEntries(values) });
  }

  function reload(page = location.href) {
    self.isReloading = true;
    handOver(page);
    // The page is in use until the next one arrives.
    function handOverAgain() {
      if (self.isReloading) handOver(page);
    }
    for (const type of ['input', 'click']) addEventListener(type, handOverAgain);
    const url = relaunchUrl() ?? page;
    if (url === location.href) location.reload();
    else location.replace(url);
  }

  async function reloadIfItHelps(isAskedFor: boolean) {
    const [build] = await Promise.all([askForBuild(), self.beforeReload?.()]);
    if (build === undefined || (builds.includes(build) && !isAskedFor)) return;
    builds.push(build);
    reload();
    await new Promise((resolve) => setTimeout(resolve, RELOAD_TIMEOUT_MS));
    self.isReloading = false;
  }

  const self = {
    handover,
    isReloading: false,
    /** True while a chunk is only being fetched ahead of need. */
    canWait: undefined as (() => boolean) | undefined,
    beforeReload: undefined as (() => Promise<unknown>) | undefined,
    reload,
    /** Such a load is of the host's first page, and not of the one that was handed over. */
    wasRelaunched: () => !!launchUrl,

    /** Reloads once for each build, or whenever the user asks. It resolves only if the page stays. */
    recover(isAskedFor = false) {
      recovering ??= reloadIfItHelps(isAskedFor).finally(() => {
        recovering = undefined;
      });
      return recovering;
    },

    /** Has a value, which must be JSON, handed to the next page load. */
    carry: (name: string, read: () => unknown) => void parts.set(name, read),

    /** What the last page load carried, if it was this user's. It is given once. */
    take(name: string) {
      if (handover?.owner !== currentOwner()) return undefined;
      const value = handover.parts[name];
      delete handover.parts[name];
      return value;
    },
  };

  function onError(event: Event) {
    if (isMissingChunk(event) && !self.canWait?.()) void self.recover();
  }
  addEventListener('error', onError, { capture: true });

  // Next follows a link into another build with a full page load.
  function onNavigate(event: NavigateEvent) {
    const { destination, navigationType, downloadRequest, formData } = event;
    const isLink = ['push', 'replace'].includes(navigationType) && downloadRequest === null && !formData;
    const isOwnPage =
      destination.url.startsWith(`${origin}/`) && !destination.url.startsWith(`${origin}/api/`);
    if (!isLink || !isOwnPage || destination.sameDocument || self.isReloading) return;
    const wasJustTried = destination.url === handover?.page;
    if (!relaunchUrl() || wasJustTried) return handOver(destination.url);
    event.preventDefault();
    setTimeout(reload, 0, destination.url);
  }
  (globalThis.navigation as Navigation | undefined)?.addEventListener('navigate', onNavigate);

  return self;
}
