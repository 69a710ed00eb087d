import { useId, useState } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { defineMessages } from '@/lib/appearance';
import { formatValue } from '@/lib/tables/format';
import { isDay, isFilterable, splitRange, type ListState } from '@/lib/tables/list-state';
import { findTable } from '@/lib/tables/registry';
import type { Field, Table } from '@/lib/tables/table';
import { isUuid } from '@/lib/uuid';
import { Button } from '../ui/Button';
import { Input, Select } from '../ui/Field';
import { RowPicker } from './RowPicker';

const messages = defineMessages({
  en: { title: 'Filters', any: 'Any', from: 'from', to: 'to', clear: 'Clear filters' },
  pl: { title: 'Filtry', any: 'Dowolne', from: 'od', to: 'do', clear: 'Wyczyść filtry' },
});

interface FilterProps {
  id: string;
  field: Field;
  value: string;
  onChange: (value: string) => void;
}

/** What is in an input, which on its way to a value is not yet one. It follows `value` when that changes. */
function useUnfinished(
  value: string,
  isFinished: (text: string) => boolean,
  onChange: (value: string) => void,
) {
  const [shown, setShown] = useState({ value, text: value });
  if (shown.value !== value) setShown({ value, text: value });
  function change(text: string) {
    setShown({ value, text });
    if (!text || isFinished(text)) onChange(text);
  }
  return [shown.text, change] as const;
}

function DayInput({ label, value, onChange }: { label: string } & Pick<FilterProps, 'value' | 'onChange'>) {
  const [text, change] = useUnfinished(value, isDay, onChange);
  return (
    <Input
      type="date"
      max="9999-12-31"
      aria-label={label}
      value={text}
      onChange={({ target }) => change(target.value)}
    />
  );
}

function RangeFilter({ field, value, onChange }: FilterProps) {
  const t = useMessages(messages);
  const label = field.label[useLocale()];
  const { from, to } = splitRange(value);
  const change = (start: string, end: string) => onChange(start || end ? `${start}..${end}` : '');
  return (
    <div className="grid basis-76 gap-1.5 max-sm:grow">
      <p className="text-xs text-muted">{label}</p>
      <div className="grid grid-cols-[1fr_auto_1fr] items-center gap-1 text-muted">
        <DayInput label={`${label}, ${t.from}`} value={from} onChange={(day) => change(day, to)} />
        –
        <DayInput label={`${label}, ${t.to}`} value={to} onChange={(day) => change(from, day)} />
      </div>
    </div>
  );
}

function ReferenceFilter({ id, field, value, onChange }: FilterProps) {
  const t = useMessages(messages);
  const [text, change] = useUnfinished(value, isUuid, onChange);
  // Text that was never picked must not look like a filter.
  return (
    <div
      onBlur={() => {
        if (!isUuid(text)) change(value);
      }}
    >
      <RowPicker
        id={id}
        table={findTable(field.refersTo!.table)}
        placeholder={t.any}
        value={text}
        onChange={change}
      />
    </div>
  );
}

function ChoiceFilter({ id, field, value, onChange }: FilterProps) {
  const t = useMessages(messages);
  const locale = useLocale();
  const options =
    field.choices?.map((choice) => [choice, choice] as const) ??
    ([
      ['yes', true],
      ['no', false],
    ] as const);
  return (
    <Select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="">{t.any}</option>
      {options.map(([text, stored]) => (
        <option key={text} value={text}>
          {formatValue(field, stored, locale)}
        </option>
      ))}
    </Select>
  );
}

function Filter(props: FilterProps) {
  const { id, field } = props;
  const locale = useLocale();
  if (field.kind === 'date' || field.kind === 'timestamp') return <RangeFilter {...props} />;
  return (
    <div className="grid basis-48 gap-1.5 max-sm:grow">
      <label id={`${id}-label`} htmlFor={id} className="text-xs text-muted">
        {field.label[locale]}
      </label>
      {field.refersTo ? <ReferenceFilter {...props} /> : <ChoiceFilter {...props} />}
    </div>
  );
}

interface FilterPanelProps {
  table: Table;
  filters: ListState['filters'];
  onChange: (filters: ListState['filters']) => void;
}

/** A filter for each choice, reference, yes or no, and date of the table. */
export function FilterPanel({ table, filters, onChange }: FilterPanelProps) {
  const t = useMessages(messages);
  const id = useId();
  return (
    <section aria-label={t.title} className="card flex flex-wrap items-end gap-3 p-4 print:hidden">
      {table.fields.filter(isFilterable).map((field) => (
        <Filter
          key={field.name}
          id={`${id}-${field.name}`}
          field={field}
          value={filters[field.name] ?? ''}
          onChange={(value) => onChange({ ...filters, [field.name]: value })}
        />
      ))}
      <Button tone="quiet" onClick={() => onChange({})}>
        {t.clear}
      </Button>
    </section>
  );
}
