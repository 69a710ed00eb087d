import { useState } from 'react';
import { useChangeRows } from '@/hooks/tables/useChangeRows';
import { useLocale } from '@/hooks/useAppearance';
import { useShell } from '@/hooks/useShell';
import { toLabel } from '@/lib/columns/labels';
import type { Action, StoredRow, Table } from '@/lib/tables/table';
import { Modal } from '../ui/Modal';
import { ErrorNotice } from '../ui/Notice';
import { describeDone } from './action-messages';
import { listNames } from './row-names';

interface ActionDialogProps {
  table: Table;
  rows: StoredRow[];
  action: Action;
  onClose: () => void;
}

/** The question before an action that asks for a confirmation. */
export function ActionDialog({ table, rows, action, onClose }: ActionDialogProps) {
  const locale = useLocale();
  const { toast } = useShell();
  const changeRows = useChangeRows(table);
  const [error, setError] = useState<Error>();
  const { confirm, tone } = action;
  const label = toLabel(action.label)[locale];
  const names = listNames(table, rows, locale);

  async function submit() {
    setError(undefined);
    try {
      await changeRows(action, rows);
      toast(describeDone(action, names, locale));
      return true;
    } catch (failure) {
      setError(failure as Error);
      return false;
    }
  }

  return (
    <Modal title={`${label}?`} action={label} tone={tone} onSubmit={submit} onClose={onClose}>
      <p>{names}</p>
      {confirm && confirm !== true && <p className="text-muted">{toLabel(confirm)[locale]}</p>}
      {error && <ErrorNotice error={error} />}
    </Modal>
  );
}
