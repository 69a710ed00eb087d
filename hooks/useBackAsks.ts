import { useEffect, useEffectEvent } from 'react';
import { historyDepth, withoutOwnEntries } from '@/lib/frame/history';

/** An entry with the address of the one before it. It may be from before a reload. */
const isOnExtraEntry = () => historyDepth() === 1 && navigation.entries()[0]!.url === location.href;

/**
 * On one of the module's top pages, Back leaves the module, and the Shell drops the frame with all that is in it. While
 * `isOn`, the frame holds one history entry, and the first press calls `onBack` instead.
 */
export function useBackAsks(isOn: boolean, onBack: () => void) {
  const noteBack = useEffectEvent(onBack);
  useEffect(() => {
    // Without the Navigation API the entry could not be taken away again.
    if (!isOn || !globalThis.navigation?.currentEntry) return;
    if (historyDepth() === 0) history.pushState(history.state, '');
    if (!isOnExtraEntry()) return;

    const listening = new AbortController();
    addEventListener('popstate', () => noteBack(), { signal: listening.signal });
    const heldKey = navigation.currentEntry?.key;
    return () => {
      listening.abort();
      if (navigation.currentEntry?.key === heldKey) withoutOwnEntries();
    };
  }, [isOn]);
}
