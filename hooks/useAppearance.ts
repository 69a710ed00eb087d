import { useSyncExternalStore } from 'react';
import { chosenAppearance, findLocale, type Locale, type Theme } from '@/lib/appearance';

// The page for an error on the server has no bridge.
const hostStore = () => (globalThis.shellBridge as typeof shellBridge | undefined)?.store;

// The user's choice, then the host's. Without either: the browser's language, and dark like the Shell.
const currentLocale = () =>
  chosenAppearance.get().locale ?? hostStore()?.get().locale ?? findLocale(navigator.languages);
const currentTheme = () => chosenAppearance.get().theme ?? hostStore()?.get().theme ?? 'dark';

function subscribe(listener: () => void) {
  const stops = [chosenAppearance.subscribe(listener), hostStore()?.subscribe(listener)];
  return () => stops.forEach((stop) => stop?.());
}

export const useLocale = () => useSyncExternalStore<Locale>(subscribe, currentLocale, () => 'en');

export const useTheme = () => useSyncExternalStore<Theme>(subscribe, currentTheme, () => 'dark');

export const useMessages = <Messages>(messages: Record<Locale, Messages>) => messages[useLocale()];
