import { usePathname } from 'next/navigation';
import { useRef, type ReactNode } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { useOverflow } from '@/hooks/useOverflow';
import { useShellState } from '@/lib/shell/provider';
import type { Label } from '@/lib/tables/table';
import { arrangeTabs, findCurrentTab, type Tab } from '@/lib/tabs';
import { commonMessages } from './messages';
import { NAVIGATION } from './navigation';
import { Menu, MENU_ITEM } from './ui/Menu';
import { TopLink } from './ui/TopLink';

// Found by their file names, so that a new feature needs no edit here.
const modules = import.meta.glob<{ default: Tab[] }>('../features/*/tabs.ts', { eager: true });

// The current tab sticks to the bar's right edge, where it would otherwise be out of sight.
const TAB =
  'flex h-11 max-w-full shrink-0 cursor-pointer items-center gap-1 border-b-2 border-transparent font-medium text-muted -outline-offset-2 hover:text-ink aria-expanded:text-ink aria-[current]:sticky aria-[current]:right-0 aria-[current]:border-accent aria-[current]:bg-canvas aria-[current]:text-ink sm:h-13';

/** Names the current tab too, if that is in the group. A phone has room for only one of the two. */
function GroupLabel({ group, current }: { group: Label; current?: Tab }) {
  const locale = useLocale();
  // The texts may differ from the prerendered ones: the page for an unknown address was built with no current tab.
  return (
    <>
      <span className="truncate max-sm:hidden" suppressHydrationWarning>
        {current ? `${group[locale]}: ${current[locale]}` : group[locale]}
      </span>
      <span className="truncate sm:hidden" suppressHydrationWarning>
        {(current ?? group)[locale]}
      </span>
    </>
  );
}

/** The tabs, on one line. Those that do not fit are in the menu at its end, above `children`. */
export function Tabs({ children }: { children: ReactNode }) {
  const t = useMessages(commonMessages);
  const locale = useLocale();
  const slots = arrangeTabs(
    Object.values(modules).flatMap((module) => module.default),
    NAVIGATION,
    useShellState().role,
  );
  const current = findCurrentTab(slots.flat(), usePathname());
  const currentIndex = slots.findIndex((tabs) => tabs.some((tab) => tab === current));
  const bar = useRef<HTMLDivElement>(null);
  const overflow = useOverflow(bar, currentIndex, slots.length);

  const linkProps = (tab: Tab) => ({
    href: tab.href,
    'aria-current': tab === current ? ('page' as const) : undefined,
  });
  const menuItem = (tab: Tab) => (
    <TopLink key={tab.href} {...linkProps(tab)} className={MENU_ITEM}>
      {tab[locale]}
    </TopLink>
  );

  return (
    <nav className="relative -mb-px flex gap-5">
      <div ref={bar} className="flex min-w-0 flex-1 gap-5 overflow-hidden">
        {slots.map((tabs, index) => {
          const [first] = tabs;
          const isCurrent = index === currentIndex;
          const props = { 'data-tab': '', className: overflow.includes(index) ? `${TAB} invisible` : TAB };
          return first.group ? (
            <Menu
              key={first.href}
              label={<GroupLabel group={first.group} current={isCurrent ? current : undefined} />}
              aria-current={isCurrent || undefined}
              {...props}
            >
              {tabs.map(menuItem)}
            </Menu>
          ) : (
            <TopLink key={first.href} {...linkProps(first)} {...props}>
              <span className="truncate">{first[locale]}</span>
            </TopLink>
          );
        })}
      </div>
      <Menu label={t.more} className={TAB}>
        {slots.map((tabs, index) => {
          if (!overflow.includes(index)) return null;
          const [{ group, href }] = tabs;
          if (!group) return tabs.map(menuItem);
          return (
            <div key={href} role="group" aria-label={group[locale]} className="[&>a]:pl-6">
              <p className="px-3 pt-2 text-xs text-muted">{group[locale]}</p>
              {tabs.map(menuItem)}
            </div>
          );
        })}
        {overflow.length > 0 && <hr className="my-1 border-line" />}
        {children}
      </Menu>
    </nav>
  );
}
