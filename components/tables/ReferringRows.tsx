import { useMemo, useState } from 'react';
import { listHref } from '@/hooks/tables/useListState';
import { useRows } from '@/hooks/tables/useRows';
import { useSelection } from '@/hooks/tables/useSelection';
import { useAccess } from '@/hooks/useAccess';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { defineMessages } from '@/lib/appearance';
import { targetOf } from '@/lib/columns/references/target';
import { WHOLE_LIST, type ListState } from '@/lib/tables/list-state';
import { referrersOf } from '@/lib/tables/registry';
import type { Field, StoredRow, Table } from '@/lib/tables/table';
import { PageLink } from '../ui/PageLink';
import { FieldValue } from './FieldValue';
import { listMessages } from './messages';
import { PagedRows } from './PagedRows';
import { AddButton } from './RowButtons';
import { SelectionBar } from './SelectionBar';
import { ViewLinks } from './ViewLinks';

const messages = defineMessages({
  en: { openList: 'Open as a list' },
  pl: { openList: 'Otwórz jako listę' },
});

interface SectionProps {
  table: Table;
  /** The reference to the row with this `id`. */
  field: Field;
  id: string;
}

/** A line has no page, so its name is the link to its parent's. */
function namedByParent(table: Table): Table {
  const parent = table.fields.find(({ name }) => name === table.parent?.column);
  if (!parent) return table;
  const link: Field = {
    ...parent,
    isListed: true,
    Cell: ({ row }) => <FieldValue field={parent} row={row} />,
  };
  const fields = table.fields.map((field) => (field === parent ? link : field));
  return { ...table, fields, nameFields: [link] };
}

function Section({ table, field, id }: SectionProps) {
  const t = useMessages(messages);
  const { empty, noMatch } = useMessages(listMessages);
  const locale = useLocale();
  const [state, setState] = useState<ListState>({ ...WHOLE_LIST, filters: { [field.name]: id } });
  const list = useRows(table, state);
  const { canAdd, canChange } = useAccess();
  const selection = useSelection(list.data?.rows.filter((row) => canChange(table, row)));
  const change = (changes: Partial<ListState>) => setState({ ...state, cursor: undefined, ...changes });
  const shown = useMemo(() => namedByParent(table), [table]);
  // Lines are changed on their parent's page, which knows whether they are locked.
  const isEditable = !table.parent;

  const references = table.fields.filter((other) => targetOf(other) === targetOf(field));
  const needsField = references.length > 1 || targetOf(field) === table.name;
  const title = needsField ? `${table.title[locale]} (${field.label[locale]})` : table.title[locale];
  const isInView = Object.keys(state.filters).length > 1;
  const href = listHref(table, state);
  return (
    <section aria-label={title} className="mt-2 grid grid-cols-1 gap-3">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <h2 className="mr-auto text-lg font-semibold">{title}</h2>
        {href && !!list.data?.rows.length && (
          <PageLink href={href} className="text-accent underline-offset-4 hover:underline print:hidden">
            {t.openList}
          </PageLink>
        )}
        {isEditable && (
          <AddButton table={table} preset={{ [field.name]: field.linksTo ? [id] : id }} tone="plain" />
        )}
      </div>
      {table.views && (isInView || !!list.data?.rows.length) && (
        <ViewLinks table={table} state={state} within={{ [field.name]: id }} onChange={change} />
      )}
      <PagedRows
        table={shown}
        list={list}
        label={title}
        sort={state.sort}
        fields={shown.fields.filter((other) => other.isListed && other !== field)}
        empty={
          <p className="card px-4 py-6 text-center text-muted">
            {isInView ? noMatch('') : (table.texts.empty?.[locale] ?? empty)}
          </p>
        }
        selection={isEditable && canAdd(table) ? selection : undefined}
        rowActions={isEditable ? undefined : () => null}
        onChange={change}
      />
      <SelectionBar table={table} selection={selection} />
    </section>
  );
}

/** A list for each table with screens that refers to this row, or for those that the definition names as `related`. */
export function ReferringRows({ table, row }: { table: Table; row: StoredRow }) {
  const referrers = referrersOf(table);
  const related = table.related?.flatMap((name) =>
    referrers.filter((referrer) => referrer.table.name === name),
  );
  return (related ?? referrers).map(({ table: referrer, column }) => {
    const field = referrer.fields.find(({ name }) => name === column);
    // The row's own lines have their grid.
    const hasList = referrer.parent ? column !== referrer.parent.column : referrer.path;
    if (!field || !hasList) return null;
    return (
      <Section key={`${referrer.name} ${column} ${row.id}`} table={referrer} field={field} id={row.id} />
    );
  });
}
