'use client';

import type { ReactNode } from 'react';
import { useLocale, useMessages, useTheme } from '@/hooks/useAppearance';
import { chosenAppearance } from '@/lib/appearance';
import { commonMessages } from './messages';
import { Tabs } from './Tabs';
import { Button, IconButton } from './ui/Button';

export function ModuleFrame({ children }: { children: ReactNode }) {
  const t = useMessages(commonMessages);
  const locale = useLocale();
  const theme = useTheme();
  const otherLocale = locale === 'en' ? 'pl' : 'en';

  return (
    <div className="mx-auto max-w-6xl px-4 pb-8 sm:px-8 print:max-w-none print:p-0">
      <header className="mb-6 flex items-center gap-1 border-b border-line print:hidden">
        <Tabs />
        <Button tone="quiet" lang={otherLocale} onClick={() => chosenAppearance.set({ locale: otherLocale })}>
          {t.otherLanguage}
        </Button>
        <IconButton
          icon={theme === 'dark' ? 'sun' : 'moon'}
          label={t.otherTheme[theme]}
          onClick={() => chosenAppearance.set({ theme: theme === 'dark' ? 'light' : 'dark' })}
        />
      </header>
      <main className="grid grid-cols-1 gap-4">{children}</main>
    </div>
  );
}
