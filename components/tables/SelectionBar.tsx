import type { Selection } from '@/hooks/tables/useSelection';
import { useMessages } from '@/hooks/useAppearance';
import type { Table } from '@/lib/tables/table';
import { Button } from '../ui/Button';
import { listMessages } from './messages';
import { useOpenDialog } from './RowDialogs';

/** Below the rows, so that they do not move when the first is ticked. */
export function SelectionBar({ table, selection }: { table: Table; selection: Selection }) {
  const t = useMessages(listMessages);
  const open = useOpenDialog();
  const { rows } = selection;
  if (!rows.length) return null;
  return (
    <div className="card sticky bottom-4 mx-auto flex flex-wrap items-center justify-center gap-1 py-2 pr-2 pl-4 shadow-xl print:hidden">
      <p role="status" className="mr-1 font-medium">
        {t.selected(rows.length)}
      </p>
      <Button tone="quiet" onClick={() => selection.setAll(false)}>
        {t.unselect}
      </Button>
      <Button tone="danger" onClick={() => open({ kind: 'delete', table, rows })}>
        {t.deleteSelected}
      </Button>
    </div>
  );
}
