'use client';

import dynamic from 'next/dynamic';
import { ListScreen } from '@/components/tables/ListScreen';
import table from './items.table';

// Not needed for the first row, so not in the first bundle.
const Transfer = dynamic(() => import('./transfer/Transfer'), { ssr: false });

export function ItemsList() {
  return <ListScreen table={table} tools={<Transfer />} />;
}
