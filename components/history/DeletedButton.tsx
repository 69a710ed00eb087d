import { useState } from 'react';
import { useAccess } from '@/hooks/useAccess';
import { useMessages } from '@/hooks/useAppearance';
import type { Table } from '@/lib/tables/table';
import { Button } from '../ui/Button';
import { onDemand } from '../ui/on-demand';
import { deletedMessages } from './deleted-messages';

const DeletedDialog = onDemand(() => import('./DeletedDialog').then((loaded) => loaded.DeletedDialog));

/**
 * Opens a table's deleted rows. Only an admin sees it.
 * @example <DeletedButton table={table} />
 */
export function DeletedButton({ table }: { table: Table }) {
  const { title } = useMessages(deletedMessages);
  const [isOpen, setIsOpen] = useState(false);
  if (!useAccess().hasRole('admin')) return null;
  return (
    <>
      <Button tone="quiet" title={title} onClick={() => setIsOpen(true)}>
        {/* Not one of Icon's, which every page downloads. */}
        <svg
          aria-hidden
          viewBox="0 0 24 24"
          strokeLinecap="round"
          strokeLinejoin="round"
          className="size-4 fill-none stroke-current stroke-2"
        >
          <path d="M3 4h18v4H3zM5 8v12h4m10-12v12h-4m-3 0v-8m-3 3l3-3 3 3" />
        </svg>
        <span className="max-lg:sr-only">{title}</span>
      </Button>
      {isOpen && <DeletedDialog table={table} onClose={() => setIsOpen(false)} />}
    </>
  );
}
