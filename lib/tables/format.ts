import type { Locale } from '../appearance';
import type { StoredFile } from '../database.types';
import { labelOf } from './labels';
import type { Field, StoredRow, Table } from './table';

const YES_NO = { en: ['No', 'Yes'], pl: ['Nie', 'Tak'] };

const TIME_STYLES = {
  date: { dateStyle: 'medium', timeZone: 'UTC' },
  timestamp: { dateStyle: 'medium', timeStyle: 'short' },
} as const;

// Making a format takes far longer than using one.
const formats = new Map<string, unknown>();
function cached<Format>(key: string, make: () => Format) {
  if (!formats.has(key)) formats.set(key, make());
  return formats.get(key) as Format;
}

export function formatTime(kind: 'date' | 'timestamp', text: string, locale: Locale) {
  const time = new Date(text);
  // Postgres also has `infinity`, and years that a browser cannot read.
  if (Number.isNaN(time.getTime())) return text;
  return cached(`${locale} ${kind}`, () => new Intl.DateTimeFormat(locale, TIME_STYLES[kind])).format(time);
}

function formatNumber(value: number, places: number, locale: Locale) {
  const options = { minimumFractionDigits: Math.min(places, 20), maximumFractionDigits: 20 };
  return cached(`${locale} ${places}`, () => new Intl.NumberFormat(locale, options)).format(value);
}

/** A value as a user reads it. Empty for null. */
export function formatValue(field: Field, value: unknown, locale: Locale): string {
  if (value === null || value === undefined) return '';
  switch (field.kind) {
    case 'decimal':
      return formatNumber(Number(value), field.scale ?? 0, locale);
    case 'integer':
      // Shorter ones are often years.
      return Math.abs(Number(value)) < 10_000 ? String(value) : formatNumber(Number(value), 0, locale);
    case 'boolean':
      return YES_NO[locale][Number(value)] ?? '';
    case 'date':
    case 'timestamp':
      return formatTime(field.kind, String(value), locale);
    case 'choice':
      return field.choiceLabels[String(value)]?.[locale] ?? labelOf(String(value));
    case 'file':
      return (value as StoredFile).name;
    default:
      return typeof value === 'object' ? JSON.stringify(value) : String(value);
  }
}

/** What a row is called, given its name field's value. One with no name goes by the start of its id. */
export function formatName({ nameField }: Table, id: string, value: unknown, locale: Locale) {
  return (nameField && formatValue(nameField, value, locale)) || `#${id.slice(0, 8)}`;
}

export const nameOfRow = (table: Table, row: Pick<StoredRow, 'id'> & Partial<StoredRow>, locale: Locale) =>
  formatName(table, row.id, row[table.nameField?.name ?? 'id'], locale);
