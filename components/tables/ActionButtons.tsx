import { useState } from 'react';
import { useChangeRows } from '@/hooks/tables/useChangeRows';
import { useAccess } from '@/hooks/useAccess';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { useShell } from '@/hooks/useShell';
import { toLabel } from '@/lib/columns/labels';
import { keepFocusInList } from '@/lib/frame/list-focus';
import { saveOpenLines } from '@/lib/lines/open-lines';
import { nameOfRow } from '@/lib/tables/format';
import { movesOf } from '@/lib/tables/moves';
import type { Action, ActionPlace, StoredRow, Table } from '@/lib/tables/table';
import { explainError } from '../error-messages';
import { Button } from '../ui/Button';
import { actionMessages, describeDone } from './action-messages';
import { useOpenDialog } from './dialog-context';
import { listNames } from './row-names';

interface ActionButtonsProps {
  table: Table;
  rows: StoredRow[];
  place: ActionPlace;
}

function ActionButton({ table, rows, place, action }: ActionButtonsProps & { action: Action }) {
  const t = useMessages(actionMessages);
  const locale = useLocale();
  const { toast } = useShell();
  const { hasRole, canChange } = useAccess();
  const open = useOpenDialog();
  const changeRows = useChangeRows(table);
  const [isBusy, setIsBusy] = useState(false);

  const fits = (row: StoredRow) =>
    (action.role ? hasRole(action.role) : canChange(table, row)) && (!action.when || action.when(row));
  if (!rows.some(fits)) return null;
  const label = toLabel(action.label)[locale];

  async function press() {
    if (isBusy) return;
    // Doing it to only some of the ticked rows would pass for having done it to all.
    const unfit = rows.filter((row) => !fits(row));
    if (unfit.length) return toast(t.notFor(label, listNames(table, unfit, locale)), 'error');

    setIsBusy(true);
    try {
      if (!(await saveOpenLines())) throw new Error(t.openLine);
      if (action.confirm) return open({ kind: 'action', table, rows, action });
      keepFocusInList()?.();
      await changeRows(action, rows);
      toast(describeDone(action, listNames(table, rows, locale), locale));
    } catch (error) {
      toast(`${label}: ${explainError(error as Error, locale)}`, 'error');
    } finally {
      setIsBusy(false);
    }
  }

  const isInRow = place === 'row';
  return (
    <Button
      tone={isInRow ? 'quiet' : action.tone}
      aria-label={isInRow ? `${label}: ${nameOfRow(table, rows[0]!, locale)}` : undefined}
      aria-disabled={isBusy}
      onClick={press}
    >
      {isBusy ? `${label}…` : label}
    </Button>
  );
}

/**
 * A button for each of the table's moves and `actions` that belongs in this place, and that the user may do to these rows.
 * @example <ActionButtons table={table} rows={[row]} place="page" />
 */
export function ActionButtons(props: ActionButtonsProps) {
  const { table, place } = props;
  const { hasRole } = useAccess();
  return [...movesOf(table, hasRole), ...(table.actions ?? [])].map(
    (action, index) =>
      (action.on?.includes(place) ?? true) && <ActionButton key={index} {...props} action={action} />,
  );
}
