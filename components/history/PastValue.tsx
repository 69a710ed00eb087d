import { Fragment } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { usePerson } from '@/hooks/usePeople';
import { formatValue, holdsFiles } from '@/lib/columns/values';
import { targetOf } from '@/lib/columns/references/target';
import type { NamedRows } from '@/lib/history/named-rows';
import { formatByLooks } from '@/lib/history/shown-changes';
import { isUuid } from '@/lib/ids/uuid';
import { nameOfRow, shortId } from '@/lib/tables/format';
import { findTable } from '@/lib/tables/registry';
import type { Field, StoredRow } from '@/lib/tables/table';
import { CELLS } from '../columns/cells';
import { PersonName } from '../people/PersonName';
import { historyMessages } from './messages';

interface PastValueProps {
  /** Undefined for a column that has been dropped. */
  field?: Field;
  value: unknown;
  named: NamedRows;
}

/** An id in a dropped column was a person's, or else that of a row in some table. */
function DroppedId({ id }: { id: string }) {
  return usePerson(id).data ? <PersonName id={id} /> : shortId(id);
}

function Item({ field, value, named }: PastValueProps) {
  const t = useMessages(historyMessages);
  const locale = useLocale();
  if (!field) return isUuid(String(value)) ? <DroppedId id={String(value)} /> : formatByLooks(value, locale);
  // The file may be gone by now, so it is only named.
  if (holdsFiles(field)) return formatByLooks(value, locale);

  const target = targetOf(field);
  if (target) {
    const row = named[String(value)];
    return row ? nameOfRow(findTable(target), row, locale) : t.gone(shortId(value));
  }
  const Cell = CELLS[field.kind];
  const row = { [field.name]: value } as StoredRow;
  return Cell ? <Cell field={field} row={row} value={value} /> : formatValue(field, value, locale);
}

/** A value that a row once had, as the screens would show it. */
export function PastValue({ value, ...props }: PastValueProps) {
  const items = Array.isArray(value) ? value : [value];
  return (
    <bdi className="text-ink">
      {items.map((item, index) => (
        <Fragment key={index}>
          {index > 0 && ', '}
          <Item {...props} value={item} />
        </Fragment>
      ))}
    </bdi>
  );
}
