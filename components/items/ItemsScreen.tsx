'use client';

import dynamic from 'next/dynamic';
import { useState } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { useDebounced } from '@/hooks/useDebounced';
import type { Item } from '@/lib/items/list';
import { commonMessages } from '../messages';
import { Button, IconButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Input } from '../ui/Field';
import { Notice } from '../ui/Notice';
import { PagedTable } from '../ui/PagedTable';
import { PageHeader } from '../ui/PageHeader';
import type { Column } from '../ui/Table';
import { ItemDialog } from './ItemDialog';
import { itemMessages } from './messages';
import { useItems } from './useItems';

// Not needed for the first row, so not in the first bundle.
const Transfer = dynamic(() => import('./Transfer'), { ssr: false });

type OpenDialog = { kind: 'add' } | { kind: 'edit' | 'delete'; item: Item };

export function ItemsScreen() {
  const t = useMessages(itemMessages);
  const common = useMessages(commonMessages);
  const locale = useLocale();
  const [typed, setTyped] = useState('');
  const [page, setPage] = useState(0);
  const [dialog, setDialog] = useState<OpenDialog>();
  const search = useDebounced(typed.trim(), 200);
  const items = useItems(search, page);

  const close = () => setDialog(undefined);
  const searchFor = (text: string) => (setTyped(text), setPage(0));
  const money = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
  const day = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });

  const columns: Column<Item>[] = [
    { title: t.fields.name, cell: (item) => <span className="font-medium">{item.name}</span> },
    { title: t.fields.serial_number, cell: (item) => item.serial_number, className: 'max-sm:hidden' },
    { title: t.fields.location, cell: (item) => item.location },
    {
      title: t.fields.cost,
      cell: ({ cost }) => (cost === null ? null : money.format(cost)),
      className: 'text-right whitespace-nowrap max-sm:hidden',
    },
    {
      title: t.fields.installed_on,
      cell: ({ installed_on }) => installed_on && day.format(new Date(installed_on)),
      className: 'whitespace-nowrap max-md:hidden',
    },
    {
      title: common.actions,
      cell: (item) =>
        (['edit', 'delete'] as const).map((kind) => (
          <IconButton
            key={kind}
            icon={kind}
            label={t[kind](item.name)}
            onClick={() => setDialog({ kind, item })}
          />
        )),
      className: 'w-0 text-right whitespace-nowrap',
    },
  ];

  return (
    <>
      <PageHeader title={t.title}>
        <Button tone="primary" onClick={() => setDialog({ kind: 'add' })}>
          {t.add}
        </Button>
      </PageHeader>
      <div className="flex flex-wrap gap-x-2 gap-y-4">
        <div className="min-w-0 flex-1 basis-64">
          <Input
            type="search"
            aria-label={t.search}
            placeholder={t.search}
            maxLength={200}
            value={typed}
            onChange={(event) => searchFor(event.target.value)}
          />
        </div>
        {!items.list.isPending && <Transfer onImported={items.changed} />}
      </div>
      <PagedTable
        list={items.list}
        columns={columns}
        onPage={setPage}
        empty={search ? <Notice title={t.noMatch(search)} /> : <Notice title={t.empty}>{t.emptyHelp}</Notice>}
      />

      {dialog?.kind === 'add' && (
        <ItemDialog onSave={(fields) => items.create(fields).then(() => searchFor(''))} onClose={close} />
      )}
      {dialog?.kind === 'edit' && (
        <ItemDialog
          item={dialog.item}
          onSave={(fields) => items.update(dialog.item.id, fields)}
          onClose={close}
        />
      )}
      {dialog?.kind === 'delete' && (
        <Dialog
          title={t.delete(dialog.item.name)}
          action="delete"
          onSubmit={() => items.remove(dialog.item.id)}
          onClose={close}
        >
          <p className="text-muted">{t.deleteWarning}</p>
        </Dialog>
      )}
    </>
  );
}
