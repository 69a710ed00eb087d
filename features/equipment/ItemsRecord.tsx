'use client';

import { RecordScreen } from '@/components/tables/RecordScreen';
import table from './items.table';

export function ItemsRecord() {
  return <RecordScreen table={table} />;
}
