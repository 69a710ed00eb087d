import { useParams, useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { listHref } from '@/hooks/tables/useListState';
import { useRow } from '@/hooks/tables/useRows';
import { useAccess } from '@/hooks/useAccess';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { defineMessages } from '@/lib/appearance';
import { withoutOwnEntries } from '@/lib/frame/history';
import { lockOf, nameOfRow } from '@/lib/tables/format';
import { needsAdmin } from '@/lib/tables/moves';
import { lineTablesOf } from '@/lib/tables/registry';
import type { StoredRow, Table } from '@/lib/tables/table';
import { commonMessages } from '../messages';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { ErrorNotice, Loading, Notice } from '../ui/Notice';
import { onDemand } from '../ui/on-demand';
import { PageHeader } from '../ui/PageHeader';
import { TopLink } from '../ui/TopLink';
import { ActionButtons } from './ActionButtons';
import { useOpenDialog } from './dialog-context';
import { FieldValue } from './FieldValue';
import { LockIcon } from './LockButton';
import { RecordFields } from './RecordFields';
import { ReferringRows } from './ReferringRows';
import { preloadsForm, RowDialogs } from './RowDialogs';

const Lines = onDemand(() => import('../lines/Lines').then((loaded) => loaded.Lines));
const Timeline = onDemand(() => import('../history/Timeline').then((loaded) => loaded.Timeline));

const messages = defineMessages({
  en: {
    missing: 'Not found',
    help: 'It has been deleted, or belongs to another organization.',
    needsAdmin: 'Only an admin can take the next step.',
  },
  pl: {
    missing: 'Nie znaleziono',
    help: 'Ta pozycja została usunięta albo należy do innej organizacji.',
    needsAdmin: 'Następny krok może wykonać tylko administrator.',
  },
});

function RecordButtons({ table, row, onDeleted }: { table: Table; row: StoredRow; onDeleted: () => void }) {
  const common = useMessages(commonMessages);
  const open = useOpenDialog();
  if (!useAccess().canChange(table, row) || table.locked?.(row)) return null;
  return (
    <>
      <Button
        data-opens={`delete ${row.id}`}
        onClick={() => open({ kind: 'delete', table, rows: [row], onDone: onDeleted })}
      >
        {common.delete}
      </Button>
      <Button
        {...preloadsForm}
        data-opens={`edit ${row.id}`}
        // A workflow's next move is what the page is for.
        tone={table.fields.some(({ workflow }) => workflow) ? 'plain' : 'primary'}
        onClick={() => open({ kind: 'edit', table, row })}
      >
        {common.edit}
      </Button>
    </>
  );
}

/** The choice that says how a row stands. Any other, such as a colour, is only a field. */
const stateFieldOf = ({ fields, nameFields }: Table) =>
  fields.find(({ workflow }) => workflow) ??
  fields.find(
    (field) => field.choices && /(^|_)(status|state|stage)$/.test(field.name) && !nameFields.includes(field),
  );

interface RecordScreenProps<Row> {
  table: Table<Row>;
  /** Shown below the fields. */
  children?: (row: Row) => ReactNode;
}

/** The page of the row whose id is the route's `[id]`: its fields, its lines, and the rows that refer to it. */
export function RecordScreen<Row extends StoredRow>({ table, children }: RecordScreenProps<Row>) {
  const t = useMessages(messages);
  const locale = useLocale();
  const router = useRouter();
  const record = useRow(table, useParams<{ id: string }>().id);
  const [isLeaving, setIsLeaving] = useState(false);
  const row = record.error ? undefined : record.data;
  const href = listHref(table) ?? '/';
  const stateField = stateFieldOf(table);
  // A reference stays among the fields, as the link to its row.
  const inHeader = table.fields.filter(
    (field) => field === stateField || (table.nameFields.includes(field) && !field.refersTo && !field.Cell),
  );
  const lineTables = lineTablesOf(table);
  const belowLines = table.fields.filter(({ sum }) => lineTables.some(({ name }) => name === sum?.table));
  const lock = row && lockOf(table, row, locale);
  const { role } = useAccess();
  const waitsForAdmin = role === 'member' && !!row && needsAdmin(table, row);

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
      {/* On paper nothing else says what kind of row this is. */}
      <p className="-mb-3 hidden text-muted first-letter:uppercase print:block">{table.singular?.[locale]}</p>
      <PageHeader
        title={row ? nameOfRow(table, row, locale) : table.title[locale]}
        badge={stateField && !!row?.[stateField.name] && <FieldValue field={stateField} row={row} />}
      >
        {row && (
          <div className="flex flex-wrap gap-2 empty:hidden print:hidden">
            <RecordButtons table={table} row={row} onDeleted={leave} />
            <ActionButtons table={table} rows={[row]} place="page" />
          </div>
        )}
      </PageHeader>
      {(lock || waitsForAdmin) && (
        <p className="flex items-center gap-2 text-muted print:hidden">
          {lock && <LockIcon />}
          <span>
            {lock} {waitsForAdmin && t.needsAdmin}
          </span>
        </p>
      )}
      {record.error && <ErrorNotice error={record.error} onRetry={() => record.refetch()} />}
      {(record.isPending || (isLeaving && !row)) && <Loading />}
      {row === null && !isLeaving && <Notice title={t.missing}>{t.help}</Notice>}
      {row && (
        <>
          <RecordFields table={table} row={row} except={[...inHeader, ...belowLines]} />
          {lineTables.map((lines) => (
            <Lines key={`${lines.name} ${row.id}`} table={lines} parent={row} />
          ))}
          {children?.(row)}
          <ReferringRows table={table} row={row} />
          {table.hasHistory && <Timeline table={table} row={row} />}
        </>
      )}
    </RowDialogs>
  );
}
