'use client';

import { ListScreen } from '@/components/tables/ListScreen';
import table from './service-visits.table';

export function ServiceVisitsList() {
  return <ListScreen table={table} />;
}
