import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from './files';

const HOME_SCREEN = `'use client';

import { Notice } from '@/components/ui/Notice';
import { PageHeader } from '@/components/ui/PageHeader';
import { useMessages } from '@/hooks/useAppearance';
import { defineMessages } from '@/lib/appearance';
import { useShellAuth } from '@/lib/shell-auth';

const messages = defineMessages({
  en: { title: 'Home', next: 'Add your first table' },
  pl: { title: 'Start', next: 'Dodaj pierwszą tabelę' },
});

export function HomeScreen() {
  const t = useMessages(messages);
  const { user } = useShellAuth();
  return (
    <>
      <PageHeader title={t.title}>{user?.email}</PageHeader>
      <Notice title={t.next}><code>npm run generate -- table notes title:text</code></Notice>
    </>
  );
}
`;

const HOME_TABS = `import type { Tab } from '@/lib/tabs';

const tabs: Tab[] = [{ href: '/', en: 'Home', pl: 'Start', position: 0 }];
export default tabs;
`;

export const FIRST_PAGE = 'app/page.tsx';

/** The first page that setup gives a module without the example, by its files. */
export const START_PAGE = new Map([
  ['features/start-page/HomeScreen.tsx', HOME_SCREEN],
  ['features/start-page/tabs.ts', HOME_TABS],
  [FIRST_PAGE, "export { HomeScreen as default } from '@/features/start-page/HomeScreen';\n"],
]);

// Setup has formatted the files, which adds spaces and commas.
const withoutLayout = (source: string) => source.replace(/[\s,]/g, '');

/** Whether the module opens on that page, and its author has changed nothing of it. */
export const hasStartPage = (root = '.') =>
  [...START_PAGE].every(
    ([path, source]) =>
      existsSync(join(root, path)) && withoutLayout(readText(join(root, path))) === withoutLayout(source),
  );
