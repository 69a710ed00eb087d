import type { Locale } from '../../appearance';
import { formatValue } from '../../tables/format';
import type { Field } from '../../tables/table';
import { findChoice } from '../read/choice';

/** A value that is not null, as the text that the import reads back. */
export function writeText(field: Field, value: unknown, locale: Locale): string {
  if (field.kind === 'boolean' || field.kind === 'file') return formatValue(field, value, locale);
  if (field.kind === 'choice') {
    const label = formatValue(field, value, locale);
    // Two choices may share a label.
    return findChoice(field, label) === value ? label : String(value);
  }
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
