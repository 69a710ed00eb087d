import { simplify } from './cells';

/** What a cell means under each of its column's two conventions; undefined where it means nothing. */
export type Readings<Value> = [Value | undefined, Value | undefined];

const MONTHS = [
  'jan|sty|i$',
  'feb|lut|ii$',
  'mar|iii$',
  'apr|kwi|iv$',
  'may|maj|v$',
  'jun|cze|vi$',
  'jul|lip|vii$',
  'aug|sie|viii$',
  'sep|wrz|ix$',
  'oct|paz|x$',
  'nov|lis|xi$',
  'dec|gru|xii$',
].map((starts) => new RegExp(`^(${starts})`));
const TIME = /[T ,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]m|z|utc|[+-]\d\d:?(\d\d)?)?$/i;
const CURRENCY = /^(PLN|EUR|USD|GBP|CHF|zł|[€$£])|(PLN|EUR|USD|GBP|CHF|zł|zl|[€$£])$/i;

function isoDate(year = '', month: string | number = '', day = '') {
  if (!/^\d\d(\d\d)?$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  // Excel's rule for two-digit years.
  const fullYear = year.length === 4 ? year : `${Number(year) < 30 ? 20 : 19}${year}`;
  const iso = `${fullYear}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return fullYear !== '0000' && new Date(iso).toJSON()?.startsWith(iso) ? iso : undefined;
}

/** Day-first, then month-first. */
export function readDate(cell: string): Readings<string> {
  const either = (date?: string): Readings<string> => [date, date];
  const text = cell
    .replace(TIME, '')
    .replace(/\s*r\.?$/, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '')
    .replace(/^\p{L}+day,? /u, '');
  // Excel's count of days, which it writes when a date cell has lost its format.
  if (/^\d{5}$/.test(text))
    return either(new Date(Date.UTC(1899, 11, 30 + Number(text))).toISOString().slice(0, 10));

  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.split(/[\s.,/-]+/).filter(Boolean);
  const [first = '', second = '', third] = parts;
  const named = (part: string) => MONTHS.findIndex((month) => month.test(simplify(part))) + 1;
  if (parts.length !== 3) return either();
  if (named(first)) return either(isoDate(third, named(first), second));
  if (first.length === 4) return either(isoDate(first, named(second) || second, third));
  if (named(second)) return either(isoDate(third, named(second), first));
  return [isoDate(third, second, first), isoDate(third, first, second)];
}

/** With a decimal comma, then with a decimal point. */
export function readNumber(cell: string): Readings<number> {
  const signed = cell.replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2').replace('−', '-');
  const text = signed
    .replace(/^[+-]/, '')
    .trim()
    .replace(CURRENCY, '')
    .trim()
    .replace(/[\s'’]/g, ' ');
  const sign = signed.startsWith('-') ? -1 : 1;

  function read(decimal: string, group: string) {
    const whole = `\\d*|[1-9]\\d{0,2}(?:[${group} ]\\d{3})+`;
    if (
      !/\d/.test(text) ||
      !new RegExp(`^-?(?:${whole})(?:[${decimal}]\\d+)?(?:e[+-]?\\d+)?$`, 'i').test(text)
    )
      return undefined;
    const value = sign * Number(text.replaceAll(group, '').replaceAll(' ', '').replace(decimal, '.'));
    return Number.isNaN(value) ? undefined : value + 0;
  }
  return [read(',', '.'), read('.', ',')];
}

/**
 * Settles a column's convention from the cells that can be read only one way.
 * Returns the values, and the index of the first cell whose meaning is still open, or -1.
 */
export function settle<Value>(column: Readings<Value>[], chosen: number) {
  const proves = (side: number) =>
    column.some((readings) => readings[side] !== undefined && readings[1 - side] === undefined);
  const side = chosen >= 0 ? chosen : proves(0) === proves(1) ? undefined : Number(proves(1));
  const isOpen = ([one, other]: Readings<Value>) => one !== undefined && other !== undefined && one !== other;
  return {
    values: column.map((readings) => (isOpen(readings) ? readings[side ?? 0] : (readings[0] ?? readings[1]))),
    open: side === undefined ? column.findIndex(isOpen) : -1,
  };
}
