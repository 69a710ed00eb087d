import { useLocale } from '@/hooks/useAppearance';
import { formatValue } from '@/lib/columns/values';
import type { Field, StoredRow } from '@/lib/tables/table';
import { CELLS } from '../columns/cells';

/** One value of a row, as its field's `Cell` or its type shows it. */
export function FieldValue({ field, row }: { field: Field; row: StoredRow }) {
  const locale = useLocale();
  const value = row[field.name] ?? '';
  if (field.Cell) return <field.Cell row={row} />;
  if (value === '')
    return (
      <span data-empty className="text-muted">
        –
      </span>
    );
  const Cell = CELLS[field.kind];
  return Cell ? <Cell field={field} row={row} value={value} /> : formatValue(field, value, locale);
}
