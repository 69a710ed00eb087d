// A frame's history entries are the tab's. They outlast the frame, and each is then a press of Back that does nothing.

/** How many entries the frame has added below the current page. Without the Navigation API it cannot tell. */
export const historyDepth = () => (globalThis.navigation as Navigation | undefined)?.currentEntry?.index ?? 0;

/** Goes back to the frame's first entry without showing it, and makes the current page that entry. */
async function collapse() {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let shown = { state: history.state as unknown, url: location.href };

  // The router may move on before the browser has gone back.
  function notePage({ navigationType }: NavigationCurrentEntryChangeEvent) {
    if (navigationType !== 'traverse') shown = { state: history.state, url: location.href };
  }
  navigation.addEventListener('currententrychange', notePage, options);

  await new Promise<void>((resolve) => {
    function hideFromRouter(event: PopStateEvent) {
      event.stopImmediatePropagation();
      history.replaceState(shown.state, '', shown.url);
      resolve();
    }
    addEventListener('popstate', hideFromRouter, options);
    navigation.traverseTo(navigation.entries()[0]!.key).committed?.catch(() => resolve());
  });
  listening.abort();
}

/** Takes the frame's own entries out of Back's way, and then calls `next`: at once, if there are none. */
export function withoutOwnEntries(next?: () => void) {
  // Going back to an entry of an earlier page load would load that page again.
  const canCollapse = historyDepth() > 0 && navigation.entries()[0]!.sameDocument;
  if (canCollapse) void collapse().then(next);
  else next?.();
}
