'use client';

import { RecordScreen } from '@/components/tables/RecordScreen';
import table from './service-visits.table';

export function ServiceVisitsRecord() {
  return <RecordScreen table={table} />;
}
