import { useLocale } from '@/hooks/useAppearance';
import { formatValue } from '@/lib/tables/format';
import { findTable } from '@/lib/tables/registry';
import type { Field, InputProps, Values } from '@/lib/tables/table';
import { writeField } from '@/lib/tables/typed/field';
import { FileInput } from '../../files/FileInput';
import { Checkbox, Input, Select, TextArea } from '../../ui/Field';
import { RowPicker } from '../RowPicker';

interface FieldInputProps extends InputProps {
  field: Field;
  /** The values that the form opened with. */
  start: Values;
}

/** The input for a field: its own `Input`, or the one for its kind. None cuts text short or rounds it. */
export function FieldInput({ field, start, ...props }: FieldInputProps) {
  const locale = useLocale();
  if (field.Input) return <field.Input {...props} />;

  const { value, onChange, ...aria } = props;
  const first = writeField(field, start[field.name], locale);
  const common = {
    ...aria,
    value,
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };

  switch (field.kind) {
    case 'boolean':
      return (
        <Checkbox
          {...aria}
          aria-required={undefined}
          checked={value === 'true'}
          onChange={({ target }) => onChange(String(target.checked))}
        />
      );
    case 'choice':
      return (
        <Select {...common}>
          {(!field.isRequired || !first) && <option value="">–</option>}
          {field.choices?.map((choice) => (
            <option key={choice} value={choice}>
              {formatValue(field, choice, locale)}
            </option>
          ))}
        </Select>
      );
    case 'reference': {
      const knownName = value === first ? (start.$names as Values | undefined)?.[field.name] : undefined;
      return <RowPicker {...props} table={findTable(field.refersTo!.table)} knownName={knownName} />;
    }
    case 'file':
      return <FileInput {...props} first={first} />;
    case 'date':
      return <Input {...common} type="date" max="9999-12-31" />;
    case 'timestamp': {
      const hasSeconds = first.length > '2026-03-31T12:30'.length;
      return <Input {...common} type="datetime-local" max="9999-12-31T23:59" step={hasSeconds ? 1 : 60} />;
    }
    case 'integer':
    case 'decimal':
      // Not type="number", which drops a comma in silence. A phone's number pad may have no minus.
      return <Input {...common} autoComplete="off" inputMode={Number(field.min) >= 0 ? 'decimal' : 'text'} />;
    default:
      // An input of one line would drop the line breaks.
      if (field.kind === 'longtext' || /[\r\n]/.test(first)) return <TextArea {...common} />;
      return <Input {...common} autoComplete="off" />;
  }
}
