'use client';

import { ListScreen } from '@/components/tables/ListScreen';
import table from './items.table';

export function ItemsList() {
  return <ListScreen table={table} />;
}
