import { useRef } from 'react';
import { useLines, useMoveLine } from '@/hooks/lines/useLines';
import { useOpenLines, type OpenLine } from '@/hooks/lines/useOpenLines';
import { useAccess } from '@/hooks/useAccess';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { valueTypeOf } from '@/lib/columns/values';
import { focusWhenDrawn } from '@/lib/frame/focus-when-drawn';
import { withinParent } from '@/lib/lines/within-parent';
import { WHOLE_LIST } from '@/lib/tables/list-state';
import { findTable } from '@/lib/tables/registry';
import type { StoredRow, Table } from '@/lib/tables/table';
import { commonMessages } from '../messages';
import { listMessages } from '../tables/messages';
import { TransferTools } from '../transfer/TransferTools';
import { Button } from '../ui/Button';
import { ErrorNotice, Loading } from '../ui/Notice';
import { LineEditor } from './LineEditor';
import { LineRow } from './LineRow';
import './lines.css';
import { lineMessages } from './messages';
import { Totals } from './Totals';

/**
 * A row's lines, edited in place, with its totals below them. It needs `<RowDialogs>` around it.
 * @example <Lines table={orderLines} parent={order} />
 */
export function Lines({ table, parent }: { table: Table; parent: StoredRow }) {
  const t = useMessages(lineMessages);
  const common = useMessages(commonMessages);
  const list = useMessages(listMessages);
  const locale = useLocale();
  const section = useRef<HTMLElement>(null);
  const query = useLines(table, parent.id);
  const moving = useMoveLine(table);
  const open = useOpenLines(table, parent.id);

  const { table: parentName, column } = table.parent!;
  const parentTable = findTable(parentName);
  const canChange = useAccess().canChange(parentTable, parent) && !parentTable.locked?.(parent);
  const shown = withinParent(table);
  const fields = table.fields.filter(({ name }) => name !== column);
  const rows = query.data ?? [];
  // New lines, and any that a colleague has deleted while they were open.
  const unlisted = open.lines.filter(({ key }) => !rows.some(({ id }) => id === key));

  const focusOn = (selector: string) => section.current?.querySelector<HTMLElement>(selector)?.focus();

  function close({ key, row }: OpenLine, hadFocus: boolean) {
    open.close(key);
    if (!hadFocus) return;
    focusOn('[data-does=add]');
    if (row) focusWhenDrawn(section.current, `[data-line="${row.id}"] [data-does=edit]`);
  }

  function add() {
    const blank = '[data-open=new]:not([aria-busy=true]) [name]';
    if (section.current?.querySelector(blank)) focusOn(blank);
    else open.add();
  }

  function move(index: number, by: number) {
    const to = rows[index + by];
    if (to && !moving.isPending) moving.mutate({ line: rows[index]!, to });
  }

  const editor = (line: OpenLine, number?: number) => (
    <LineEditor
      key={`open ${line.key}`}
      table={table}
      fields={fields}
      line={line}
      number={number}
      preset={open.presetOf(line)}
      canChange={canChange}
      onNext={open.add}
      onClose={(hadFocus) => close(line, hadFocus)}
    />
  );

  const lines = rows.map((row, index) => {
    const opened = open.lines.find(({ key }) => key === row.id);
    if (opened) return editor(opened, index + 1);
    return (
      <LineRow
        key={row.id}
        table={shown}
        fields={fields}
        row={row}
        number={index + 1}
        isLast={index === rows.length - 1}
        canChange={canChange}
        onEdit={(field) => open.edit(row, field)}
        onMove={(by) => move(index, by)}
      />
    );
  });
  // One list, so that an open line stays as it is when a colleague deletes its row.
  lines.push(...unlisted.map((line) => editor(line)));

  return (
    <section
      ref={section}
      aria-label={table.title[locale]}
      data-lines={table.name}
      className="mt-2 grid grid-cols-1 gap-3"
    >
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="mr-auto text-lg font-semibold">{table.title[locale]}</h2>
        <TransferTools
          table={shown}
          state={{ ...WHOLE_LIST, filters: { [column]: parent.id } }}
          parent={{ id: parent.id, canChange }}
        />
      </div>
      {query.error && <ErrorNotice error={query.error} onRetry={() => query.refetch()} />}
      {moving.error && <ErrorNotice error={moving.error} />}
      {query.isPending && <Loading />}
      {query.data && (
        <div
          className="card lines-box"
          data-changeable={canChange || !!open.lines.length || !!table.actions || undefined}
        >
          {lines.length ? (
            <table className="lines">
              <thead>
                <tr>
                  <th scope="col" data-part="number">
                    #
                  </th>
                  {fields.map((field) => (
                    <th key={field.name} scope="col" data-layout={valueTypeOf(field).layout}>
                      {field.label[locale]}
                    </th>
                  ))}
                  <th scope="col" data-part="actions">
                    <span className="sr-only">{common.actions}</span>
                  </th>
                </tr>
              </thead>
              {lines}
            </table>
          ) : (
            <p className="px-4 py-6 text-center text-muted">{table.texts.empty?.[locale] ?? t.empty}</p>
          )}
          <div data-part="foot">
            {canChange && (
              <Button data-does="add" onClick={add}>
                {table.texts.add?.[locale] ??
                  (table.singular ? list.addOne(table.singular[locale]) : common.add)}
              </Button>
            )}
            {open.lines.length > 0 && (
              <p className="text-xs text-muted max-sm:hidden print:hidden">{t.keys}</p>
            )}
            <Totals fields={parentTable.fields.filter(({ sum }) => sum?.table === table.name)} row={parent} />
          </div>
        </div>
      )}
    </section>
  );
}
