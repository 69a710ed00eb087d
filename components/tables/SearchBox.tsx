import { useEffect, useEffectEvent, useState } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { MAX_SEARCH_LENGTH } from '@/lib/tables/list-state';
import type { Table } from '@/lib/tables/table';
import { Input } from '../ui/Field';
import { listMessages } from './messages';

const PAUSE_MS = 200;

interface SearchBoxProps {
  table: Table;
  search: string;
  onSearch: (search: string) => void;
}

/** Searches once the typing pauses. A table with no searched field has none. */
export function SearchBox({ table, search, onSearch }: SearchBoxProps) {
  const t = useMessages(listMessages);
  const locale = useLocale();
  const [typed, setTyped] = useState(search);
  const [lastSearch, setLastSearch] = useState(search);
  if (search !== lastSearch) {
    setLastSearch(search);
    // It was changed from elsewhere, such as by a link.
    if (search !== typed.trim()) setTyped(search);
  }

  const submit = useEffectEvent(() => {
    if (typed.trim() !== search) onSearch(typed.trim());
  });
  useEffect(() => {
    const timer = setTimeout(() => submit(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const searched = table.fields.filter(({ isSearched }) => isSearched);
  if (!searched.length) return null;
  const label = t.search(searched.map((field) => field.label[locale].toLocaleLowerCase(locale)).join(', '));
  return (
    <div className="max-w-md min-w-0 flex-1 *:text-ellipsis">
      <Input
        type="search"
        aria-label={t.searchLabel}
        placeholder={label}
        maxLength={MAX_SEARCH_LENGTH}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    </div>
  );
}
