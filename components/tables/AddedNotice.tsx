import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { defineMessages } from '@/lib/appearance';
import { nameOfRow } from '@/lib/tables/format';
import type { RowsPage } from '@/lib/tables/list';
import type { ListState } from '@/lib/tables/list-state';
import { readRow } from '@/lib/tables/read';
import { lineTablesOf } from '@/lib/tables/registry';
import { source } from '@/lib/tables/source';
import type { Table } from '@/lib/tables/table';
import { filterMessages } from '../columns/filter-messages';
import { commonMessages } from '../messages';
import { Button } from '../ui/Button';
import { RowLink } from '../ui/RowLink';

const messages = defineMessages({
  en: {
    filteredOut: 'was added, but a filter hides it.',
    elsewhere: 'was added, but is not on this page.',
    noLines: 'Added, with no lines yet.',
    enterLines: 'Enter the lines',
  },
  pl: {
    filteredOut: '– dodano, ale filtr ukrywa tę pozycję.',
    elsewhere: '– dodano, ale nie ma jej na tej stronie.',
    noLines: 'Dodano, jeszcze bez pozycji.',
    enterLines: 'Wprowadź pozycje',
  },
});

export interface AddedNoticeProps {
  table: Table;
  /** The row that the user has just added. */
  id: string;
  state: ListState;
  list: UseQueryResult<RowsPage>;
  onChange: (changes: Partial<ListState>) => void;
}

/**
 * Says where a new row is until the list shows it, or leads to a new document's lines. It closes when the list is changed.
 */
export function AddedNotice({ table, id, state, list, onChange }: AddedNoticeProps) {
  const t = useMessages(messages);
  const common = useMessages(commonMessages);
  const { clear } = useMessages(filterMessages);
  const locale = useLocale();
  const [firstState] = useState(JSON.stringify(state));
  const [isOver, setIsOver] = useState(false);
  const isShown = list.data?.rows.some((row) => row.id === id);
  const hasLines = lineTablesOf(table).length > 0;
  if (!isOver && ((isShown && !hasLines) || JSON.stringify(state) !== firstState)) setIsOver(true);

  const { data: row } = useQuery({
    queryKey: [table.key, 'row', id],
    queryFn: () => readRow(source, table, id),
    // Until then, the list may be the one from before the row was added.
    enabled: !isOver && list.isSuccess && !list.isFetching,
  });
  if (isOver || !row) return null;

  // Newest first, or with a single page, only a filter can keep it off the first page.
  const isFilteredOut =
    !isShown && Object.keys(state.filters).length > 0 && (!state.sort || !list.data?.hasNext);
  return (
    <div
      role="status"
      className="card col-span-full flex flex-wrap items-center gap-x-2 py-2 pr-2 pl-4 print:hidden"
    >
      <p className="flex-1 basis-48 py-2 wrap-anywhere">
        {hasLines && `${t.noLines} `}
        <RowLink table={table} id={id} className="font-medium text-accent underline">
          {hasLines ? t.enterLines : nameOfRow(table, row, locale)}
        </RowLink>
        {!hasLines && ` ${isFilteredOut ? t.filteredOut : t.elsewhere}`}
      </p>
      {isFilteredOut && <Button onClick={() => onChange({ filters: {} })}>{clear}</Button>}
      <Button tone="quiet" onClick={() => setIsOver(true)}>
        {common.close}
      </Button>
    </div>
  );
}
