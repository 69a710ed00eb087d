import type { Row } from '@/lib/data/table-types';

export type Item = Row<'mymodule_items'>;
export type ItemFields = Pick<Item, 'name' | 'serial_number' | 'location' | 'cost' | 'installed_on'>;
