import type { Table, Values } from '../../tables/table';
import type { ImportReason, Rejection } from '../outcome';
import type { FileRow } from '../reading';

/** A row on its way in. */
export interface Entry {
  line: number;
  values: Values;
  /** The file's text for each reference whose value has become an id. */
  names: Values;
  /** Chosen beforehand, so that a later row of the file can refer to this one. */
  id: string;
  rejection?: Omit<Rejection, 'line' | 'values'>;
}

export const toEntry = ({ line, values, rejection, raw }: FileRow): Entry => ({
  line,
  values: { ...values },
  names: {},
  id: crypto.randomUUID(),
  rejection: rejection && { ...rejection, raw },
});

export const accepted = (entries: Entry[]) => entries.filter(({ rejection }) => !rejection);

export function reject(entry: Entry, field: string, reason: ImportReason, message?: Rejection['message']) {
  entry.rejection ??= { column: field, field, reason, message };
}

/** The values as the file had them. */
export const shownValues = ({ values, names }: Entry) => ({ ...values, ...names });

export const rejectionsOf = (entries: Entry[]): Rejection[] =>
  entries.flatMap((entry) =>
    entry.rejection ? { line: entry.line, ...entry.rejection, values: shownValues(entry) } : [],
  );

/** Of rows that share a unique value, the first is taken. An update would otherwise let the last win in silence. */
export function rejectRepeats(entries: Entry[], field: string) {
  const seen = new Set<unknown>();
  for (const entry of accepted(entries)) {
    const value = entry.values[field] ?? null;
    if (value !== null && seen.has(value)) reject(entry, field, 'duplicate');
    seen.add(value);
  }
}

/** The table's own rules, as in its form. */
export function rejectInvalid(entries: Entry[], table: Table) {
  if (!table.validate) return;
  for (const entry of accepted(entries)) {
    for (const [field, message] of Object.entries(table.validate(entry.values))) {
      if (message) reject(entry, field, 'not_allowed', message);
    }
  }
}
