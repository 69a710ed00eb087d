import type { Label, Table } from './tables/table';

/** A tab at the top of the module. A feature's are the default export of its `tabs.ts`. */
export interface Tab extends Label {
  href: string;
  /** Lower ones come first. */
  position?: number;
  /** Pages below this path belong to the tab too. By default it is `href`. */
  section?: string;
}

export function tabOf({ name, path, recordPath, title }: Table, position: number): Tab {
  if (!path) throw new Error(`${name} needs a path in its definition to have a tab.`);
  return { href: path, section: recordPath, position, ...title };
}
