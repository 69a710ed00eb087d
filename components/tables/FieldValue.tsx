import type { ReactNode } from 'react';
import { useLocale } from '@/hooks/useAppearance';
import type { StoredFile } from '@/lib/database.types';
import { formatName, formatValue } from '@/lib/tables/format';
import { findTable } from '@/lib/tables/registry';
import { recordHref, type Field, type StoredRow, type Table } from '@/lib/tables/table';
import { onDemand } from '../ui/on-demand';
import { PageLink } from '../ui/PageLink';

const FileLink = onDemand(() => import('../files/FileLink').then((loaded) => loaded.FileLink));

interface RowLinkProps {
  table: Table;
  id: string;
  className?: string;
  children: ReactNode;
}

/** A link to a row's page, if its table has such pages. */
export function RowLink({ table, id, className = 'text-accent', children }: RowLinkProps) {
  const href = recordHref(table, id);
  if (!href) return children;
  return (
    <PageLink href={href} className={`underline-offset-4 hover:underline ${className}`}>
      {children}
    </PageLink>
  );
}

/** One value of a row, as its field's `Cell` or its kind shows it. */
export function FieldValue({ field, row }: { field: Field; row: StoredRow }) {
  const locale = useLocale();
  const value = row[field.name] ?? '';
  if (field.Cell) return <field.Cell row={row} />;
  if (value === '') return <span className="text-muted">–</span>;

  if (field.kind === 'file') return <FileLink file={value as StoredFile} />;
  if (field.refersTo) {
    const target = findTable(field.refersTo.table);
    return (
      <RowLink table={target} id={String(value)}>
        {formatName(target, String(value), row.$names?.[field.name], locale)}
      </RowLink>
    );
  }
  const text = formatValue(field, value, locale);
  if (field.kind !== 'choice') return text;
  return (
    <span className="inline-block rounded-md border border-line bg-raised px-2 py-0.5 text-xs font-medium">
      {text}
    </span>
  );
}
