import { useParams, useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { listHref } from '@/hooks/tables/useListState';
import { useRow } from '@/hooks/tables/useRows';
import { useAccess } from '@/hooks/useAccess';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { defineMessages } from '@/lib/appearance';
import { withoutOwnEntries } from '@/lib/frame/history';
import { nameOfRow } from '@/lib/tables/format';
import type { StoredRow, Table } from '@/lib/tables/table';
import { commonMessages } from '../messages';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { ErrorNotice, Loading, Notice } from '../ui/Notice';
import { PageHeader } from '../ui/PageHeader';
import { TopLink } from '../ui/TopLink';
import { RecordFields } from './RecordFields';
import { ReferringRows } from './ReferringRows';
import { preloadsForm, RowDialogs, useOpenDialog } from './RowDialogs';

const messages = defineMessages({
  en: { missing: 'Not found', help: 'It has been deleted, or belongs to another organization.' },
  pl: { missing: 'Nie znaleziono', help: 'Ta pozycja została usunięta albo należy do innej organizacji.' },
});

function RecordButtons({ table, row, onDeleted }: { table: Table; row: StoredRow; onDeleted: () => void }) {
  const common = useMessages(commonMessages);
  const open = useOpenDialog();
  if (!useAccess().canChange(table, row)) return null;
  return (
    <div className="flex gap-2">
      <Button
        data-opens={`delete ${row.id}`}
        onClick={() => open({ kind: 'delete', table, rows: [row], onDone: onDeleted })}
      >
        {common.delete}
      </Button>
      <Button
        {...preloadsForm}
        data-opens={`edit ${row.id}`}
        tone="primary"
        onClick={() => open({ kind: 'edit', table, row })}
      >
        {common.edit}
      </Button>
    </div>
  );
}

interface RecordScreenProps<Row> {
  table: Table<Row>;
  /** Shown below the fields. */
  children?: (row: Row) => ReactNode;
}

/** The page of the row whose id is the route's `[id]`: its fields, and the rows that refer to it. */
export function RecordScreen<Row extends StoredRow>({ table, children }: RecordScreenProps<Row>) {
  const t = useMessages(messages);
  const locale = useLocale();
  const router = useRouter();
  const record = useRow(table, useParams<{ id: string }>().id);
  const [isLeaving, setIsLeaving] = useState(false);
  const row = record.error ? undefined : record.data;
  const href = listHref(table) ?? '/';

  function leave() {
    setIsLeaving(true);
    withoutOwnEntries(() => router.replace(href));
  }

  return (
    <RowDialogs>
      <TopLink
        href={href}
        className="-mb-2 -ml-1 flex items-center justify-self-start py-0.5 text-muted hover:text-ink print:hidden"
      >
        <Icon name="previous" />
        {table.title[locale]}
      </TopLink>
      <PageHeader title={row ? nameOfRow(table, row, locale) : table.title[locale]}>
        {row && <RecordButtons table={table} row={row} onDeleted={leave} />}
      </PageHeader>
      {record.error && <ErrorNotice error={record.error} onRetry={() => record.refetch()} />}
      {(record.isPending || (isLeaving && !row)) && <Loading />}
      {row === null && !isLeaving && <Notice title={t.missing}>{t.help}</Notice>}
      {row && (
        <>
          <RecordFields table={table} row={row} />
          {children?.(row)}
          <ReferringRows table={table} row={row} />
        </>
      )}
    </RowDialogs>
  );
}
