'use client';

import { useEffect, type ReactNode } from 'react';
import { useLocale, useTheme } from '@/hooks/useAppearance';

/** Keeps the theme and the language on `<html>`. `ShellGate` includes it. */
export function ThemeProvider({ children }: { children: ReactNode }) {
  const theme = useTheme();
  const locale = useLocale();
  useEffect(() => {
    const root = document.documentElement;
    root.lang = locale;
    root.dataset.theme = theme;
    // The platform's own layout, and styles written for it, go by this class.
    root.classList.toggle('dark', theme === 'dark');
  }, [locale, theme]);
  return children;
}
