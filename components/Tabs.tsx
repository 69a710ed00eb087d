import { usePathname } from 'next/navigation';
import { useLocale } from '@/hooks/useAppearance';
import type { Tab } from '@/lib/tabs';
import { NAVIGATION } from './navigation';
import { TopLink } from './ui/TopLink';

// Found by their file names, so that a new feature needs no edit here.
const modules = import.meta.glob<{ default: Tab[] }>('../features/*/tabs.ts', { eager: true });

function listTabs() {
  const positionOf = ({ position = Number.MAX_SAFE_INTEGER }: Tab) => position;
  const tabs: Tab[] = [...Object.values(modules).flatMap((module) => module.default), ...NAVIGATION];
  return tabs
    .filter((tab, index) => tabs.findIndex(({ href }) => href === tab.href) === index)
    .map((tab) => ({ ...tab, ...NAVIGATION.find(({ href }) => href === tab.href) }))
    .sort((a, b) => positionOf(a) - positionOf(b));
}

export function Tabs() {
  const locale = useLocale();
  const pathname = usePathname();
  const isCurrent = ({ href, section = href }: Tab) =>
    pathname === href || pathname.startsWith(`${section}/`);
  return (
    <nav className="mr-auto flex min-w-0 flex-wrap gap-x-5">
      {listTabs().map((tab) => (
        <TopLink
          key={tab.href}
          href={tab.href}
          aria-current={isCurrent(tab) ? 'page' : undefined}
          className="-mb-px border-b-2 border-transparent py-2.5 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink sm:py-4"
        >
          {tab[locale]}
        </TopLink>
      ))}
    </nav>
  );
}
