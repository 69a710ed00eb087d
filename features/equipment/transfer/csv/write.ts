import type { Locale } from '@/lib/appearance';
import type { ItemFields } from '../item';
import { COLUMN_NAMES, COLUMNS, writeText } from './cells';

/** Excel splits a file at its locale's list separator, and needs the byte-order mark to see UTF-8. */
export function csvFormat(locale: Locale) {
  const isPolish = locale === 'pl';
  const line = (cells: (string | number)[]) => `${cells.join(isPolish ? ';' : ',')}\r\n`;
  const amount = (cost: number | null) => cost?.toFixed(2).replace('.', isPolish ? ',' : '.') ?? '';
  return {
    line,
    header: (titles = COLUMN_NAMES.map((name) => COLUMNS[name][Number(isPolish)]!)) =>
      `\uFEFF${line(titles)}`,
    item: ({ name, serial_number, location, cost, installed_on }: ItemFields) =>
      line([...[name, serial_number, location].map(writeText), amount(cost), installed_on ?? '']),
  };
}
