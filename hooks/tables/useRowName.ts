import { skipToken, useQuery } from '@tanstack/react-query';
import { formatName } from '@/lib/tables/format';
import { readNames } from '@/lib/tables/read';
import { source } from '@/lib/tables/source';
import type { Table } from '@/lib/tables/table';
import { useLocale } from '../useAppearance';

/** What one row is called. It is read unless `known` has its name field's value, and undefined until then. */
export function useRowName(table: Table, id: string | undefined, known?: unknown) {
  const locale = useLocale();
  const names = useQuery({
    queryKey: [table.key, 'name', id],
    queryFn: id && known === undefined ? () => readNames(source, table, [id]) : skipToken,
  });
  if (!id || (known === undefined && names.isPending)) return undefined;
  return formatName(table, id, known ?? names.data?.[id], locale);
}
