import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { OpenLine } from '@/hooks/lines/useOpenLines';
import { useRowForm } from '@/hooks/tables/useRowForm';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { useShell } from '@/hooks/useShell';
import { useWarningOnReload } from '@/hooks/useWarningOnReload';
import { valueTypeOf } from '@/lib/columns/values';
import { openLines } from '@/lib/lines/open-lines';
import type { Field, Table, Values } from '@/lib/tables/table';
import { commonMessages } from '../messages';
import { FormField } from '../tables/form/FormField';
import { formMessages } from '../tables/form/messages';
import { Button } from '../ui/Button';
import { showRefusal, unfinishedInputs } from '../ui/Modal';
import { ErrorNotice } from '../ui/Notice';

interface LineEditorProps {
  table: Table;
  fields: Field[];
  line: OpenLine;
  number?: number;
  preset: Values;
  canChange: boolean;
  /** Enter in a new line goes on to another. */
  onNext: () => void;
  /** `hadFocus` says that the focus needs a new place. */
  onClose: (hadFocus: boolean) => void;
}

/** A line as inputs. It is a row's form, and keeps all that a form promises. Leaving it saves it. */
export function LineEditor(props: LineEditorProps) {
  const { table, fields, line, number, preset, canChange, onNext, onClose } = props;
  const t = useMessages(formMessages);
  const common = useMessages(commonMessages);
  const locale = useLocale();
  const cache = useQueryClient();
  const { toast } = useShell();
  const element = useRef<HTMLTableSectionElement>(null);
  const form = useRowForm(table, line.row, preset);
  const saving = useRef<Promise<boolean>>(undefined);
  const [isSaving, setIsSaving] = useState(false);
  const { error, isDeleted } = form.refusal;
  useWarningOnReload(form.isDirty);

  const hasFocus = () => !!element.current?.contains(document.activeElement);
  const isUntouched = () => !form.isDirty && !unfinishedInputs(element.current).length;

  function close() {
    form.forget();
    onClose(hasFocus());
  }

  async function write() {
    setIsSaving(true);
    const isSaved = await form.save(unfinishedInputs(element.current).map(({ name }) => name));
    if (isSaved) {
      // The inputs stay until the saved line can take their place.
      await cache.invalidateQueries({ queryKey: [table.key, 'lines'] });
      close();
    } else if (!element.current) toast(t.leftUnsaved(table.title[locale]), 'error');
    else if (hasFocus()) showRefusal(element.current);
    setIsSaving(false);
    if (!isSaved) saving.current = undefined;
    return isSaved;
  }

  const save = () => (saving.current ??= write());

  async function leave() {
    // Only the user's own word adds a line again that a colleague has deleted.
    if (isDeleted) return false;
    if (!isUntouched()) return save();
    // An empty new line stays: if it went, the button that the user is pressing would move.
    if (line.row) close();
    return true;
  }

  const leaveNow = useRef(leave);
  useEffect(() => {
    leaveNow.current = leave;
  });
  useEffect(() => {
    const leaveLatest = () => leaveNow.current();
    openLines.add(leaveLatest);
    return () => void openLines.delete(leaveLatest);
  }, []);

  // Once the parent is locked, a line stays open only if closing it would lose what the user has typed.
  useEffect(() => {
    if (!canChange && isUntouched()) close();
  });

  useLayoutEffect(() => {
    if (!line.focus) return;
    const inputs = [...element.current!.querySelectorAll<HTMLInputElement>('[name]')];
    const input = inputs.find(({ name }) => name === line.focus) ?? inputs[0];
    input?.focus();
    if (input?.type === 'text') input.select();
  }, [line]);

  async function saveAndGoOn() {
    if (saving.current) return;
    if (isUntouched()) return close();
    // The next line opens at once, so that no keystroke of a fast typist falls between the two.
    const goesOnAtOnce = !line.row && form.isComplete;
    if (goesOnAtOnce) onNext();
    if ((await save()) && !line.row && !goesOnAtOnce) onNext();
  }

  function onKeyDown(event: KeyboardEvent) {
    // A picker takes these keys while its list is open.
    if (event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (event.key === 'Escape' && !saving.current) close();
    if (event.key === 'Enter' && (event.target as Element).matches('input:not([type=file]), select')) {
      event.preventDefault();
      void saveAndGoOn();
    }
  }

  // The focus also leaves for another window, or for a file picker, and then the user is not done.
  function onBlur() {
    requestAnimationFrame(() => {
      if (element.current && document.hasFocus() && !hasFocus()) void leaveNow.current();
    });
  }

  const shownForm = isSaving ? { ...form, type() {} } : form;
  return (
    <tbody
      ref={element}
      tabIndex={-1}
      data-open={line.row ? 'stored' : 'new'}
      aria-busy={isSaving}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
    >
      <tr>
        <td data-part="number">{number}</td>
        {fields.map((field) => (
          <td key={field.name} data-layout={valueTypeOf(field).layout}>
            <FormField form={shownForm} field={field} />
          </td>
        ))}
        <td data-part="actions">
          <div className="gap-1">
            <Button tone="primary" aria-disabled={isSaving} onClick={save}>
              {isDeleted ? t.saveAsNew : common.save}
            </Button>
            <Button tone="quiet" disabled={isSaving} onClick={close}>
              {common.cancel}
            </Button>
          </div>
        </td>
      </tr>
      {(error || isDeleted) && (
        <tr>
          <td colSpan={fields.length + 2} data-part="notice">
            <ErrorNotice error={error ?? new Error(t.deleted)} />
          </td>
        </tr>
      )}
    </tbody>
  );
}
