import { createTables, orThrow } from '../../lib/data/tables';
import type { Platform } from './addresses';

type Row = Record<string, unknown> & { id: string };

export type Colleague = ReturnType<typeof colleagueIn>;

/** Another user's writes, through the module's route and under the policies. Each gives the row, or throws if it missed. */
export function colleagueIn({ moduleUrl }: Platform, credentials: Record<string, string>) {
  const { insert, update, remove } = createTables((path, init) =>
    fetch(moduleUrl + path, {
      ...init,
      headers: { ...Object.fromEntries(new Headers(init?.headers)), ...credentials },
    }),
  );

  async function rowOf(table: string, write: ReturnType<typeof remove<string>>) {
    const [row] = (await orThrow(write)).data;
    if (!row) throw new Error(`The colleague found no such row in ${table}.`);
    return row as Row;
  }

  return {
    add: (table: string, values: Record<string, unknown>) => rowOf(table, insert(table, values)),
    change: (table: string, { id }: Pick<Row, 'id'>, values: Record<string, unknown>) =>
      rowOf(table, update(table, values, { id })),
    remove: (table: string, { id }: Pick<Row, 'id'>) => rowOf(table, remove(table, { id })),
  };
}
