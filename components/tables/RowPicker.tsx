import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useExactRow } from '@/hooks/tables/useExactRow';
import { useRowName } from '@/hooks/tables/useRowName';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { useDebounced } from '@/hooks/useDebounced';
import { defineMessages } from '@/lib/appearance';
import { foldText } from '@/lib/columns/text/fold';
import { nameOfRow } from '@/lib/tables/format';
import { MAX_SEARCH_LENGTH } from '@/lib/tables/list-state';
import { describeNamesakes, readNamesakes } from '@/lib/tables/namesakes';
import { detailFieldOf, readOptions } from '@/lib/tables/options';
import { source } from '@/lib/tables/source';
import type { InputProps, StoredRow, Table } from '@/lib/tables/table';
import { isUuid } from '@/lib/ids/uuid';
import { explainError } from '../error-messages';
import { Combobox, hasFocus, PAUSE_MS } from '../ui/Combobox';

/** The option that stands for a row yet to be added. */
const NEW_ROW: StoredRow = { id: 'new', created_at: '', updated_at: '' };

const messages = defineMessages({
  en: {
    search: 'Type to search',
    loading: 'Searching…',
    none: 'Nothing found',
    more: 'Type to narrow the list',
    add: (name: string) => `Add “${name}”`,
  },
  pl: {
    search: 'Wpisz, aby wyszukać',
    loading: 'Szukanie…',
    none: 'Nic nie znaleziono',
    more: 'Wpisz więcej, aby zawęzić listę',
    add: (name) => `Dodaj „${name}”`,
  },
});

interface RowPickerProps extends Partial<InputProps> {
  /** Its label has this id with `-label` after it. */
  id: string;
  table: Table;
  /** A row's id or, until one is picked, the text that was typed to find it. */
  value: string;
  /** That row's name, if the caller has it. */
  knownName?: unknown;
  placeholder?: string;
  onChange: (value: string) => void;
  /** The user has left the field, and its text names no row. */
  onLeftUnpicked?: () => void;
  /** The ids of rows that are not offered. */
  except?: string[];
  /** With this, the last option is to add a row of the typed name, unless one has it. */
  onAdd?: (name: string) => void;
}

/** Picks one of a table's rows, however many it has, by searching on the server. */
export function RowPicker({
  id,
  table,
  value,
  knownName,
  placeholder,
  onChange,
  onLeftUnpicked,
  except,
  onAdd,
  ...aria
}: RowPickerProps) {
  const t = useMessages(messages);
  const locale = useLocale();
  const [picked, setPicked] = useState<StoredRow>();
  const [isOpen, setIsOpen] = useState(false);
  const pickedId = isUuid(value) ? value : undefined;
  const name = useRowName(
    table,
    pickedId,
    picked?.id === value ? nameOfRow(table, picked, locale) : knownName?.toString(),
  );

  const typed = pickedId ? '' : value.trim().slice(0, MAX_SEARCH_LENGTH);
  const search = useDebounced(typed, PAUSE_MS);
  const options = useQuery({
    queryKey: [table.key, 'options', search],
    async queryFn() {
      const found = await readOptions(source, table, search);
      return { ...found, namesakes: await readNamesakes(source, table, found.rows) };
    },
    enabled: isOpen,
    placeholderData: keepPreviousData,
  });
  const isCurrent = search === typed && options.isSuccess && !options.isPlaceholderData;
  const found = options.data?.rows ?? [];
  const rows = found.filter((row) => !except?.includes(row.id));
  const hasTypedName = (row: StoredRow) => foldText(nameOfRow(table, row, locale)) === foldText(typed);
  if (onAdd && typed && isCurrent && !found.some(hasTypedName)) rows.push(NEW_ROW);
  const textOf = (row: StoredRow) => (row === NEW_ROW ? t.add(typed) : nameOfRow(table, row, locale));

  function pick(row: StoredRow) {
    setIsOpen(false);
    if (row === NEW_ROW) return onAdd?.(typed);
    setPicked(row);
    onChange(row.id);
  }

  // A row's whole name or code needs no click. A scanner sends Tab or Enter long before the list has come.
  const pickIfExact = useExactRow(table, typed, (row) => {
    if (row) pick(row);
    else if (!hasFocus(id)) onLeftUnpicked?.();
  });

  function status() {
    if (options.error) return explainError(options.error, locale);
    if (!isCurrent) return t.loading;
    if (!rows.length) return t.none;
    return options.data?.hasMore ? t.more : undefined;
  }

  const detail = detailFieldOf(table)?.name ?? '';
  const differences = describeNamesakes(table, options.data?.namesakes ?? [], locale);

  function renderRow(row: StoredRow) {
    const difference = differences.get(row.id);
    return (
      <span className={`flex justify-between gap-x-3 ${difference ? 'flex-col' : ''}`}>
        <span>{textOf(row)}</span>{' '}
        {difference ? (
          <span className="text-xs text-muted">{difference}</span>
        ) : (
          <span className="max-w-[min(14rem,35vw)] shrink-0 truncate text-muted">
            {String(row[detail] ?? '')}
          </span>
        )}
      </span>
    );
  }

  return (
    <Combobox
      {...aria}
      id={id}
      value={pickedId ? (name ?? '…') : value}
      placeholder={placeholder ?? t.search}
      items={rows}
      isSearching={!!typed}
      isCurrent={isCurrent}
      isOpen={isOpen}
      status={status()}
      textOf={textOf}
      renderItem={renderRow}
      onOpenChange={setIsOpen}
      onChange={onChange}
      onPick={pick}
      onFinish={() => !pickedId && pickIfExact()}
    />
  );
}
