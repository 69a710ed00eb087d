import { readRows } from '@/lib/tables/list';
import { listParameters, WHOLE_LIST } from '@/lib/tables/list-state';
import { findTable } from '@/lib/tables/registry';
import type { Table } from '@/lib/tables/table';
import { FirstQuery } from '../FirstQuery';

/** Put it in a list's server page, to start reading the rows with the handshake. */
export function FirstRows({ table }: { table: Table }) {
  return (
    <FirstQuery
      run={(_, send) => readRows({ send, findTable }, table, WHOLE_LIST)}
      unless={listParameters(table)}
    />
  );
}
