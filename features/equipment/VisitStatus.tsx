'use client';

import { useMessages } from '@/hooks/useAppearance';
import type { Row } from '@/lib/data/table-types';
import { STATUS_LABELS } from './visit-statuses';

const COLOURS = { planned: 'text-warning', done: 'text-good', cancelled: 'text-muted' };

export function VisitStatus({ row: { status } }: { row: Row<'mymodule_service_visits'> }) {
  return (
    <span className={`inline-flex items-center gap-1.5 font-medium ${COLOURS[status]}`}>
      <span className="size-1.5 rounded-full bg-current" />
      {useMessages(STATUS_LABELS[status])}
    </span>
  );
}
