import { containsText } from '../data/search';
import { splitRange, type ListState } from './list-state';
import type { Field, Table } from './table';

const NOTHING = 'id.is.null';

const quote = (text: string) => `"${text.replaceAll('\\', '\\\\').replaceAll('"', '\\"')}"`;

/** The instant at which a day begins for the user. */
function startOfDay(day: string, daysLater = 0) {
  const time = new Date(`${day}T12:00`);
  time.setDate(time.getDate() + daysLater);
  time.setHours(0, 0, 0, 0);
  return time.toISOString();
}

function rangeConditions({ name, kind }: Field, range: string) {
  const { from, to } = splitRange(range);
  const conditions: string[] = [];
  if (from) conditions.push(`${name}.gte.${kind === 'date' ? from : startOfDay(from)}`);
  if (to && kind === 'date') conditions.push(`${name}.lte.${to}`);
  // The day after the last of all cannot be written down, and nothing is later.
  else if (to && to < '9999-12-31') conditions.push(`${name}.lt.${startOfDay(to, 1)}`);
  return conditions;
}

function filterConditions(field: Field, text: string): string[] {
  const { name, kind } = field;
  if (kind === 'date' || kind === 'timestamp') return rangeConditions(field, text);
  if (kind === 'boolean') return [text === 'yes' ? `${name}.is.true` : `${name}.not.is.true`];
  return [`${name}.eq.${quote(text)}`];
}

/** The argument for `.or()` that finds the text in any of the table's searched fields. */
export function searchCondition({ fields }: Table, text: string): string {
  const alternatives = fields
    .filter(({ isSearched }) => isSearched)
    .flatMap(({ name, kind, max }) => {
      if (kind !== 'integer') return containsText([name], text);
      const number = Number(text.replace(/[\s,]/g, ''));
      return Number.isInteger(number) && Math.abs(number) <= Number(max) ? `${name}.eq.${number}` : [];
    });
  return alternatives.join(',') || NOTHING;
}

/** The search and the filters as one condition for `.or()`, in which no column's name can be taken for an option. */
export function listCondition(table: Table, { search, filters }: ListState): string | undefined {
  const conditions = table.fields.flatMap((field) => {
    const text = filters[field.name];
    return text ? filterConditions(field, text) : [];
  });
  if (search) conditions.push(`or(${searchCondition(table, search)})`);
  return conditions.length ? `and(${conditions.join(',')})` : undefined;
}
