import { useState } from 'react';
import type { StoredRow } from '@/lib/tables/table';

export type Selection = ReturnType<typeof useSelection>;

/** The ticked rows among those on screen. One that leaves the screen is unticked, so nothing unseen is acted on. */
export function useSelection(shown: StoredRow[] = []) {
  const [ids, setIds] = useState<string[]>([]);
  const rows = shown.filter(({ id }) => ids.includes(id));
  if (rows.length < ids.length) setIds(rows.map(({ id }) => id));

  return {
    rows,
    isOffered: (row: StoredRow) => shown.includes(row),
    isAll: rows.length > 0 && rows.length === shown.length,
    has: (row: StoredRow) => ids.includes(row.id),
    set: (row: StoredRow, isTicked: boolean) =>
      setIds(isTicked ? [...ids, row.id] : ids.filter((id) => id !== row.id)),
    setAll: (isTicked: boolean) => setIds(isTicked ? shown.map(({ id }) => id) : []),
  };
}
