import type { ItemFields } from '../item';
import { COLUMN_NAMES, columnOf, readText, TOTAL, type ColumnName } from './cells';
import { decode } from './decode';
import { readDate, readNumber, settle, type Readings } from './readings';
import { CHOICES, refuse, undecided, type Choices } from './refusal';
import { readTable } from './table';

export const REASONS = [
  'required',
  'too_long',
  'not_a_number',
  'too_precise',
  'out_of_range',
  'not_a_date',
  'extra_cells',
  'total_row',
] as const;

// The table's own limits, so that the database never has to refuse a batch.
const MAX_LENGTHS = { name: 200, serial_number: 100, location: 200 };
const MAX_COST = 1e10;
// No date or amount is longer, and the patterns that read them stay quick.
const MAX_VALUE_LENGTH = 60;

export type Rejection = { line: number; column: string; reason: (typeof REASONS)[number] };

function findProblem(fields: ItemFields): [ColumnName, Rejection['reason']] | undefined {
  if (!fields.name.trim()) return ['name', 'required'];
  for (const name of ['name', 'serial_number', 'location'] as const) {
    const text = fields[name] ?? '';
    if (text.length > MAX_LENGTHS[name] && [...text].length > MAX_LENGTHS[name]) return [name, 'too_long'];
  }
  const cost = fields.cost ?? 0;
  if (!(Math.abs(cost) < MAX_COST)) return ['cost', 'out_of_range'];
  // A spreadsheet's 0.30000000000000004 is 0.30, but 0.305 is not ours to round.
  if (Math.abs(cost - Number(cost.toFixed(2))) > 1e-6) return ['cost', 'too_precise'];
}

/** Every row of the file, in order, as an item or as the reason why it is not one. */
export function parseItems(bytes: Uint8Array, choices: Choices = {}) {
  const { headers, rows } = readTable(decode(bytes, choices.encoding));
  const columns = headers.map(columnOf);
  const twice = COLUMN_NAMES.find((name) => columns.indexOf(name) !== columns.lastIndexOf(name));
  if (twice)
    throw refuse('duplicate_column', `Two columns of the header mean “${twice}”. Remove or rename one.`);

  const textOf = (cells: string[], name: ColumnName) => readText(cells[columns.indexOf(name)]);
  function readColumn<Value>(
    name: ColumnName,
    question: 'dates' | 'decimal',
    read: (cell: string) => Readings<Value>,
    doubt: string,
  ) {
    const texts = rows.map(({ cells }) => textOf(cells, name) ?? '');
    const readings = texts.map((text): Readings<Value> =>
      text && text.length <= MAX_VALUE_LENGTH ? read(text) : [undefined, undefined],
    );
    const { values, open } = settle(
      readings,
      CHOICES[question].findIndex((choice) => choice === choices[question]),
    );
    if (open >= 0)
      throw undecided(
        question,
        `Line ${rows[open]!.line}: “${texts[open]}” ${doubt}, and the rest of the column does not tell.`,
      );
    return values.map((value, index) => (texts[index] ? value : null));
  }
  const dates = readColumn('installed_on', 'dates', readDate, 'could be day-first or month-first');
  const costs = readColumn(
    'cost',
    'decimal',
    readNumber,
    'could have a decimal mark or a thousands separator',
  );

  const items = rows.map(({ line, cells }, index): ItemFields | Rejection => {
    const reject = (name: ColumnName, reason: Rejection['reason']) => ({
      line,
      column: headers[columns.indexOf(name)]!.trim(),
      reason,
    });
    const [cost, installed_on] = [costs[index], dates[index]];
    // Text under no header usually means that an unquoted separator has shifted the row.
    const stray = cells.findIndex((cell, at) => at >= headers.length && cell.trim());
    if (stray >= 0) return { line, column: String(stray + 1), reason: 'extra_cells' };
    if (cost === undefined) return reject('cost', 'not_a_number');
    if (installed_on === undefined) return reject('installed_on', 'not_a_date');

    const fields = {
      name: textOf(cells, 'name') ?? '',
      serial_number: textOf(cells, 'serial_number'),
      location: textOf(cells, 'location'),
      cost,
      installed_on,
    };
    const hasDetails = fields.serial_number ?? fields.location ?? installed_on;
    if (!hasDetails && TOTAL.test(cells[columns.indexOf('name')] ?? '')) return reject('name', 'total_row');
    const problem = findProblem(fields);
    return problem ? reject(...problem) : fields;
  });

  const isUsed = (at: number) => rows.some(({ cells }) => cells[at]?.trim());
  const ignoredColumns = headers.flatMap((header, at) =>
    columns[at] || (!header.trim() && !isUsed(at)) ? [] : header.trim() || `#${at + 1}`,
  );
  return { items, ignoredColumns };
}
