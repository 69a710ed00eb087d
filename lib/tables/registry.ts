import { FACTS } from '../database.facts';
import { plainTable } from './define';
import type { FindTable, Table } from './table';

// Found by their file names, so that a new table needs no edit here. They are read on use, and not on
// import, because a definition's own cell may import the screens' parts, and so this file.
const modules = import.meta.glob<{ default: Table }>('../../features/*/*.table.ts', { eager: true });

export const findTable: FindTable = (name) =>
  Object.values(modules).find((module) => module.default.name === name)?.default ?? plainTable(name);

/** Each column, of any table, that refers to this one. */
export function referrersOf({ name }: Table) {
  return Object.entries(FACTS).flatMap(([referrer, { columns }]) =>
    Object.keys(columns)
      .filter((column) => columns[column]?.refersTo?.table === name)
      .map((column) => ({ table: findTable(referrer), column })),
  );
}
