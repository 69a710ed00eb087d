'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { useLocale, useMessages, useTheme } from '@/hooks/useAppearance';
import { chosenAppearance } from '@/lib/appearance';
import { commonMessages } from './messages';
import { NAVIGATION } from './navigation';
import { Button, IconButton } from './ui/Button';

export function ModuleFrame({ children }: { children: ReactNode }) {
  const t = useMessages(commonMessages);
  const locale = useLocale();
  const theme = useTheme();
  const pathname = usePathname();
  const otherLocale = locale === 'en' ? 'pl' : 'en';

  return (
    <div className="mx-auto max-w-6xl px-4 pb-8 sm:px-8">
      <header className="mb-6 flex items-center gap-1 border-b border-line">
        <nav className="mr-auto flex min-w-0 flex-wrap gap-x-5">
          {NAVIGATION.map((tab) => (
            <Link
              key={tab.href}
              href={tab.href}
              aria-current={tab.href === pathname ? 'page' : undefined}
              className="-mb-px border-b-2 border-transparent py-4 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
            >
              {tab[locale]}
            </Link>
          ))}
        </nav>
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
