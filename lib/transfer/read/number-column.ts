import type { Field } from '../../tables/table';
import {
  isOutOfRange,
  isPlaceholder,
  MAX_VALUE_LENGTH,
  Problem,
  type Column,
  type ColumnReading,
} from './column';
import type { Cell } from './grid';
import { readNumber } from './number';
import { ask } from './question';
import { settle, type Readings } from './settle';
import { wordsOf } from './words';

const MARKS = ['comma', 'point'];
// What a double is sure to keep.
const MAX_DIGITS = 15;

/** Drops the noise that binary arithmetic leaves. */
export const tidyNumber = (value: number) => Number(value.toPrecision(MAX_DIGITS));

/** What may follow a number in this field: `12 kg` under “Weight (kg)”, or `23%` under “VAT %”. */
function unitsOf({ name, label }: Field) {
  const names = [name, label.en, label.pl].join(' ');
  return [...wordsOf(names), ...(/%|percent|procent/i.test(names) ? ['%'] : [])];
}

function fit(field: Field, value: number): number | Problem {
  const places = field.kind === 'integer' ? 0 : field.scale;
  if (!Number.isFinite(value)) return new Problem('out_of_range');
  const rounded = places === undefined ? value : Number(value.toFixed(Math.min(places, 100))) + 0;
  if (isOutOfRange(field, rounded)) return new Problem('out_of_range');

  const placeValue = 10 ** -(places ?? 0);
  // A spreadsheet's 0.30000000000000004 is 0.30, but 0.305 is not ours to round.
  if (Math.abs(value - rounded) > placeValue / 10_000) {
    return new Problem(field.kind === 'integer' ? 'not_whole' : 'too_precise');
  }
  const hasLostDigits = Math.abs(value) / placeValue > Number.MAX_SAFE_INTEGER && tidyNumber(value) !== value;
  return hasLostDigits ? new Problem('too_precise') : rounded;
}

function readCell(cell: Cell | undefined, units: string[]): Readings<number> {
  if (!cell || cell.text.length > MAX_VALUE_LENGTH) return [undefined, undefined];
  // A cell that shows 23% holds 0.23.
  const isPercentage = units.includes('%') && cell.text.endsWith('%');
  if (cell.number === undefined) return readNumber(cell.text.trim(), units);
  const value = isPercentage ? tidyNumber(cell.number * 100) : cell.number;
  return [value, value];
}

export function readNumbers({
  field,
  header,
  cells,
  lineNumbers,
  choices,
  multiplier,
}: Column): ColumnReading {
  const units = unitsOf(field);
  const readings = cells.map((cell) => readCell(cell, units));
  const { values: numbers, open } = settle(readings, MARKS.indexOf(choices.decimal ?? ''));
  const multiply = (value: number) => (multiplier === 1 ? value : tidyNumber(value * multiplier));

  const values = numbers.map((value, row) => {
    if (value !== undefined) return fit(field, multiply(value));
    return isPlaceholder(cells[row]?.text ?? '') ? null : new Problem('not_a_number');
  });
  if (open < 0) return { values };

  const [line, example] = [lineNumbers[open], cells[open]?.text];
  const doubt =
    'could have a decimal mark or a thousands separator, and the rest of the column does not tell';
  const answers = MARKS.map((decimal, side) => ({
    parameters: { decimal },
    sample: String(readings[open]?.[side]),
  }));
  const question = ask(`Line ${line}: “${example}” ${doubt}.`, {
    kind: 'decimal',
    line,
    column: header,
    example,
    answers,
  });
  return { values, question };
}
