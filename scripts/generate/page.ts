import { TYPES, type Column, type Definition } from './definition';

const TIME_FUNCTIONS = `
// The input has no time zone: it shows and takes the user's own.
const toUtc = (local: string) => new Date(local).toISOString();
const toLocal = (utc?: string | null) => (utc ? new Date(utc).toLocaleString('sv').replace(' ', 'T') : '');
`;

function readField({ name, type, isRequired }: Column) {
  if (type === 'boolean') return `${name}: form.has('${name}')`;
  const { read } = TYPES[type];
  const text = `text('${name}')`;
  if (!read) return `${name}: ${text}${isRequired ? '' : ' || null'}`;
  return `${name}: ${isRequired ? `${read}(${text})` : `${text} ? ${read}(${text}) : null`}`;
}

function renderCell({ name, type }: Column) {
  const value = `row.${name}`;
  const shown =
    { boolean: `${value} ? '✓' : null`, timestamp: `${value} && toLocal(${value}).replace('T', ' ')` }[
      type as string
    ] ?? value;
  return `{ title: t.fields.${name}, cell: (row) => ${shown} }`;
}

function renderField({ name, type, isRequired }: Column) {
  const value = `dialog.row?.${name}`;
  const initial =
    { boolean: `defaultChecked={${value}}`, timestamp: `defaultValue={toLocal(${value})}` }[type as string] ??
    `defaultValue={${value} ?? ''}`;
  return `<Field name="${name}" label={t.fields.${name}} ${TYPES[type].input} ${isRequired ? 'required' : ''} ${initial} />`;
}

export function renderPage({ name, table, title, columns }: Definition) {
  const labels = `title: '${title}', fields: { ${columns.map((column) => `${column.name}: '${column.label}'`)} }`;
  const component = `${title.replace(/ (.)/g, (_, letter) => letter.toUpperCase())}Page`;

  return `'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { commonMessages } from '@/components/messages';
import { Button, IconButton } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { Field } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { PagedTable } from '@/components/ui/PagedTable';
import { PageHeader } from '@/components/ui/PageHeader';
import type { Column } from '@/components/ui/Table';
import { useMessages } from '@/hooks/useAppearance';
import { useModuleApi } from '@/hooks/useModuleApi';
import { useSharedChanges } from '@/hooks/useSharedChanges';
import { defineMessages } from '@/lib/appearance';
import { readPage } from '@/lib/data/paging';
import type { Row } from '@/lib/data/table-types';
import { orThrow } from '@/lib/data/tables';

const TABLE = '${table}';
type Entry = Row<typeof TABLE>;

const messages = defineMessages({
  en: { ${labels}, empty: 'Nothing here yet', deleteWarning: 'This cannot be undone.' },
  pl: { ${labels}, empty: 'Jeszcze nic tu nie ma', deleteWarning: 'Tej operacji nie można cofnąć.' },
});
${columns.some(({ type }) => type === 'timestamp') ? TIME_FUNCTIONS : ''}
function readFields(form: FormData) {
  ${columns.some(({ type }) => type !== 'boolean') ? 'const text = (name: keyof Entry) => String(form.get(name)).trim();' : ''}
  return { ${columns.map(readField)} };
}

export default function ${component}() {
  const t = useMessages(messages);
  const common = useMessages(commonMessages);
  const { query, insert, update, remove } = useModuleApi();
  const [page, setPage] = useState(0);
  const [dialog, setDialog] = useState<{ kind: 'add' | 'edit' | 'delete'; row?: Entry }>();
  const changed = useSharedChanges('${name}');
  const list = useQuery({
    queryKey: ['${name}', page],
    queryFn: () => readPage(query(TABLE).select('*', { count: 'exact' }).order('created_at', { ascending: false }).order('id', { ascending: false }), page),
    placeholderData: keepPreviousData,
  });

  function write(form: FormData) {
    if (!dialog?.row) return insert(TABLE, readFields(form));
    const { id } = dialog.row;
    return dialog.kind === 'delete' ? remove(TABLE, { id }) : update(TABLE, readFields(form), { id });
  }

  const columns: Column<Entry>[] = [
    ${columns.map(renderCell)},
    {
      title: common.actions,
      cell: (row) => (['edit', 'delete'] as const).map((kind) => <IconButton key={kind} icon={kind} label={common[kind]} onClick={() => setDialog({ kind, row })} />),
      className: 'w-0 text-right whitespace-nowrap',
    },
  ];

  return (
    <>
      <PageHeader title={t.title}>
        <Button tone="primary" onClick={() => setDialog({ kind: 'add' })}>{common.add}</Button>
      </PageHeader>
      <PagedTable list={list} columns={columns} onPage={setPage} empty={<Notice title={t.empty} />} />
      {dialog && (
        <Dialog title={common[dialog.kind]} action={dialog.kind === 'delete' ? 'delete' : 'save'} onSubmit={(form) => orThrow(write(form)).then(changed)} onClose={() => setDialog(undefined)}>
          {dialog.kind === 'delete' ? <p className="text-muted">{t.deleteWarning}</p> : <>${columns.map(renderField).join('\n')}</>}
        </Dialog>
      )}
    </>
  );
}
`;
}
