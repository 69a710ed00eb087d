import { containsText } from '../data/search';
import { splitRange, type ListState } from './list-state';
import type { Field, Table } from './table';

const NOTHING = 'id.is.null';

const quote = (text: string) => `"${text.replaceAll('\\', '\\\\').replaceAll('"', '\\"')}"`;

/** The instant at which a day, or one some days later, begins for the user. */
type StartOfDay = (day: string, daysLater: number) => number;

const startOfLocalDay: StartOfDay = (day, daysLater) => {
  const time = new Date(`${day}T12:00`);
  time.setDate(time.getDate() + daysLater);
  return time.setHours(0, 0, 0, 0);
};

function rangeConditions({ name, kind }: Field, range: string, startOfDay: StartOfDay) {
  const instant = (day: string, daysLater: number) => new Date(startOfDay(day, daysLater)).toISOString();
  const { from, to } = splitRange(range);
  const conditions: string[] = [];
  if (from) conditions.push(`${name}.gte.${kind === 'date' ? from : instant(from, 0)}`);
  if (to && kind === 'date') conditions.push(`${name}.lte.${to}`);
  // The day after the last of all cannot be written down, and nothing is later.
  else if (to && to < '9999-12-31') conditions.push(`${name}.lt.${instant(to, 1)}`);
  return conditions;
}

function filterConditions(field: Field, text: string, startOfDay: StartOfDay): string[] {
  const { name, kind } = field;
  if (kind === 'date' || kind === 'timestamp') return rangeConditions(field, text, startOfDay);
  if (kind === 'boolean') return [text === 'yes' ? `${name}.is.true` : `${name}.not.is.true`];
  return [`${name}.eq.${quote(text)}`];
}

/** Where a text is looked for: in these columns, and as these conditions if it is a number that a row may be known by. */
export function searchPlaces({ fields }: Table, text: string) {
  const searched = fields.filter(({ isSearched }) => isSearched);
  const number = Number(text.replace(/[\s,]/g, ''));
  const couldHoldIt = ({ kind, max }: Field) =>
    kind === 'integer' && Number.isInteger(number) && Math.abs(number) <= Number(max);
  return {
    columns: searched.filter(({ kind }) => kind !== 'integer').map(({ name }) => name),
    asNumber: searched.filter(couldHoldIt).map(({ name }) => `${name}.eq.${number}`),
  };
}

/** The argument for `.or()` that finds the text in any of the table's searched fields. */
export function searchCondition(table: Table, text: string): string {
  const { columns, asNumber } = searchPlaces(table, text);
  return [containsText(columns, text), ...asNumber].filter(Boolean).join(',') || NOTHING;
}

/** PostgREST's `or` parameter for rows that meet each of the conditions that are given. */
export function allOf(conditions: (string | undefined)[]) {
  const given = conditions.filter(Boolean);
  return given.length ? `(and(${given.join()}))` : undefined;
}

/** The search and the filters as one condition for `.or()`, in which no column's name can be taken for an option. */
export function listCondition(
  table: Table,
  { search, filters }: ListState,
  startOfDay = startOfLocalDay,
): string | undefined {
  const conditions = table.fields.flatMap((field) => {
    const text = filters[field.name];
    return text ? filterConditions(field, text, startOfDay) : [];
  });
  if (search) conditions.push(`or(${searchCondition(table, search)})`);
  return conditions.length ? `and(${conditions.join(',')})` : undefined;
}
