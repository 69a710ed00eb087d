import { readPage } from '../data/paging';
import { containsText } from '../data/search';
import type { Row } from '../data/table-types';
import type { Tables } from '../data/tables';

export type Item = Row<'mymodule_items'>;
export type ItemFields = Pick<Item, 'name' | 'serial_number' | 'location' | 'cost' | 'installed_on'>;

export function listItems({ query }: Tables, { search, page }: { search: string; page: number }) {
  const rows = query('mymodule_items')
    .select('*', { count: 'exact' })
    .order('created_at', { ascending: false })
    .order('id', { ascending: false });
  if (search) rows.or(containsText(['name', 'serial_number', 'location'], search));
  return readPage(rows, page);
}
