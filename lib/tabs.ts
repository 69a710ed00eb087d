import { isAtLeast, type Role } from './access/roles';
import type { Label, Table } from './tables/table';

/** A tab at the top of the module. A feature's are the default export of its `tabs.ts`. */
export interface Tab extends Label {
  href: string;
  /** Lower ones come first. */
  position?: number;
  /** The pages at and below this path belong to the tab too. By default it is `href`. */
  section?: string;
  /** Tabs whose groups have the same English label share a menu, in the place of the first of them. */
  group?: Label;
  /** The least role that is shown the tab. It does not guard the page. */
  role?: Role;
}

/**
 * The tab of a table's list.
 * @example tabOf(suppliers, 40, { en: 'Purchasing', pl: 'Zakupy' })
 */
export function tabOf({ name, path, recordPath, title }: Table, position: number, group?: Label): Tab {
  if (!path) throw new Error(`${name} needs a path in its definition to have a tab.`);
  return { href: path, section: recordPath, position, group, ...title };
}

/** What takes one place in the bar: a tab alone, or the tabs of a group. */
export type TabSlot = [Tab, ...Tab[]];

/** Puts a role's tabs in order and in groups. One of `overrides` with the address of a feature's tab changes that tab. */
export function arrangeTabs(ofFeatures: Tab[], overrides: Tab[], role: Role | null = null): TabSlot[] {
  const positionOf = ({ position = Number.MAX_SAFE_INTEGER }: Tab) => position;
  const tabs = [...ofFeatures, ...overrides]
    .filter((tab, index, all) => all.findIndex(({ href }) => href === tab.href) === index)
    .map((tab) => ({ ...tab, ...overrides.find(({ href }) => href === tab.href) }))
    .filter((tab) => !tab.role || isAtLeast(role, tab.role))
    .sort((a, b) => positionOf(a) - positionOf(b));

  const slots: TabSlot[] = [];
  for (const tab of tabs) {
    const slot = tab.group && slots.find(([first]) => first.group?.en === tab.group?.en);
    if (slot) slot.push(tab);
    else slots.push([tab]);
  }
  return slots;
}

/** The tab with this address, or else the one with the longest section that holds it. */
export function findCurrentTab(tabs: Tab[], pathname: string): Tab | undefined {
  const sectionOf = ({ href, section = href }: Tab) => section;
  const holders = tabs
    .filter((tab) => `${pathname}/`.startsWith(`${sectionOf(tab)}/`))
    .sort((a, b) => sectionOf(b).length - sectionOf(a).length);
  return tabs.find(({ href }) => href === pathname) ?? holders[0];
}
