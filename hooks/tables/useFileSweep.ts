import { useEffect } from 'react';
import { hasFiles, type Table } from '@/lib/tables/table';

/** Deletes the files that others have left behind: by closing a tab on a form, or by deleting rows without a screen. */
export function useFileSweep(table: Table, isDue: boolean) {
  const shouldSweep = isDue && hasFiles(table);
  useEffect(() => {
    if (!shouldSweep) return;
    import('@/lib/files/sweep').then(({ sweepFiles }) => sweepFiles()).catch(() => {});
  }, [shouldSweep]);
}
