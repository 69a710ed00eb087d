import { useSyncExternalStore } from 'react';
import { chosenAppearance, findLocale, type Locale, type Theme } from '@/lib/appearance';

const currentLocale = () => chosenAppearance.get().locale ?? findLocale(navigator.languages);
// Dark, like the Shell, which does not tell its modules when that changes.
const currentTheme = () => chosenAppearance.get().theme ?? 'dark';

export const useLocale = () =>
  useSyncExternalStore<Locale>(chosenAppearance.subscribe, currentLocale, () => 'en');

export const useTheme = () =>
  useSyncExternalStore<Theme>(chosenAppearance.subscribe, currentTheme, () => 'dark');

export const useMessages = <Messages>(messages: Record<Locale, Messages>) => messages[useLocale()];
