import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { PAGE_SIZE } from '@/lib/data/paging';
import { commonMessages } from '../messages';
import { IconButton } from './Button';
import { ErrorNotice } from './Notice';
import { Table, type Column } from './Table';

interface PagedTableProps<Row> {
  list: UseQueryResult<{ rows: Row[]; total: number; page: number }>;
  columns: Column<Row>[];
  empty: ReactNode;
  onPage: (page: number) => void;
}

/** A list query in each of its states: loading, failed, empty, and a page of rows. */
export function PagedTable<Row extends { id: string }>({
  list,
  columns,
  empty,
  onPage,
}: PagedTableProps<Row>) {
  const t = useMessages(commonMessages);
  const locale = useLocale();

  if (list.error) return <ErrorNotice error={list.error} onRetry={() => list.refetch()} />;
  if (!list.data)
    return (
      <div role="status" aria-busy className="card h-72 grid place-items-center text-muted">
        {t.loading}
      </div>
    );
  const { rows, total, page } = list.data;
  if (!rows.length) return empty;

  const lastPage = Math.ceil(total / PAGE_SIZE) - 1;
  const targets = { first: 0, previous: page - 1, next: page + 1, last: lastPage };
  const number = (value: number) => value.toLocaleString(locale);
  return (
    <>
      <Table rows={rows} columns={columns} />
      <nav aria-label={t.pages.label} className="flex items-center text-muted">
        <p aria-live="polite" className="mr-auto">
          {t.range(number(page * PAGE_SIZE + 1), number(page * PAGE_SIZE + rows.length), number(total))}
        </p>
        {(['first', 'previous', 'next', 'last'] as const).map((move) => (
          <IconButton
            key={move}
            icon={move}
            label={t.pages[move]}
            disabled={targets[move] === page || targets[move] < 0 || targets[move] > lastPage}
            onClick={() => onPage(targets[move])}
          />
        ))}
      </nav>
    </>
  );
}
