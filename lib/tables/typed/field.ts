import type { Locale } from '../../appearance';
import { isUuid } from '../../uuid';
import type { Field } from '../table';
import { readNumber, writeNumber } from './number';
import type { Problem, Reading } from './reading';
import { readTime, writeTime } from './time';

/** Stands for a date that is half typed, which a browser reports as empty, and for a file that is on its way. */
export const UNFINISHED = 'unfinished';

/** A stored value as the text of its input. */
export function writeField({ kind }: Field, value: unknown, locale: Locale): string {
  if (value === null || value === undefined) return '';
  if (kind === 'integer' || kind === 'decimal') return writeNumber(Number(value), locale);
  if (kind === 'timestamp') return writeTime(String(value));
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function findRangeProblem({ min, max }: Field, value: number | string): Problem | undefined {
  if (min !== undefined && value < min) return { code: 'too_low', limit: min };
  if (max !== undefined && value > max) return { code: 'too_high', limit: max };
}

function findNumberProblem(field: Field, value: number): Problem | undefined {
  const places = writeNumber(value, 'en').split('.')[1]?.length ?? 0;
  if (field.kind === 'integer' && places > 0) return { code: 'not_whole' };
  // Postgres would round it without a word.
  if (field.scale !== undefined && places > field.scale) return { code: 'too_precise', places: field.scale };
  return findRangeProblem(field, value);
}

function readText({ kind, maxLength: limit = Infinity }: Field, text: string): Reading {
  const value = kind === 'longtext' ? text : text.trim();
  // Postgres counts characters, and not their halves.
  const { length } = [...value];
  if (length > limit) return { problem: { code: 'too_long', length, limit } };
  return value.includes('\0') ? { problem: { code: 'not_allowed' } } : { value };
}

// A year typed as 26 reaches the page as 0026.
const hasFullYear = (text: string) => /^[1-9]\d{3}-/.test(text);

const unless = (problem: Problem | undefined, reading: Reading): Reading => (problem ? { problem } : reading);

/** What an input's text means, or why it cannot be saved. `earlier` is the value that the field had. */
export function readField(field: Field, text: string, locale: Locale, earlier?: unknown): Reading {
  if (!text.trim()) return field.isRequired ? { problem: { code: 'required' } } : { value: null };
  switch (field.kind) {
    case 'integer':
    case 'decimal': {
      const reading = readNumber(text, locale);
      return reading.problem ? reading : unless(findNumberProblem(field, Number(reading.value)), reading);
    }
    case 'boolean':
      return { value: text === 'true' };
    case 'date':
      return unless(hasFullYear(text) ? findRangeProblem(field, text) : { code: 'not_a_date' }, {
        value: text,
      });
    case 'timestamp':
      return hasFullYear(text) ? readTime(text, earlier) : { problem: { code: 'not_a_date' } };
    case 'uuid':
      return isUuid(text.trim()) ? { value: text.trim().toLowerCase() } : { problem: { code: 'not_a_uuid' } };
    case 'reference':
      // Until a row is picked, the input holds what was typed to find it.
      return isUuid(text) ? { value: text.toLowerCase() } : { problem: { code: 'not_picked' } };
    case 'choice':
      return field.choices?.includes(text) ? { value: text } : { problem: { code: 'not_picked' } };
    case 'file':
      return text === UNFINISHED ? { problem: { code: 'uploading' } } : { value: JSON.parse(text) };
    default:
      return readText(field, text);
  }
}

export function isSameValue({ kind }: Field, one: unknown, other: unknown): boolean {
  // Postgres and a browser spell one instant differently.
  if (kind === 'timestamp' && one && other && one !== other) {
    return Date.parse(String(one)) === Date.parse(String(other));
  }
  // Postgres puts an object's keys in an order of its own.
  if (kind === 'file') return Object(one).path === Object(other).path;
  return JSON.stringify(one ?? null) === JSON.stringify(other ?? null);
}
