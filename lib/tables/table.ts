import type { ComponentType } from 'react';
import type { Role } from '../access/roles';
import type { Field, Label, StoredRow, Text } from '../columns/field';
import { holdsFiles } from '../columns/values';
import type { Tables } from '../data/tables';
import type { TableFacts } from './facts';

export type { Field, InputProps, Label, StoredRow, Text, Values } from '../columns/field';

/** Where an action has a button: in a row of a list, in the header of the row's page, or for the ticked rows. */
export type ActionPlace = 'row' | 'page' | 'selection';

/**
 * Something that a user can do to rows.
 * @example { label: 'Approve', role: 'admin', when: (row) => row.status === 'submitted', set: { status: 'approved' } }
 */
export interface Action<Row = StoredRow> {
  label: Text;
  /** By default, all three. */
  on?: ActionPlace[];
  /** The least role that is offered it. By default it is offered to whoever may change the row. */
  role?: Role;
  when?(row: Row): unknown;
  /** Asks first: with the rows' names, and with this text if it is one. */
  confirm?: boolean | Text;
  /** What the rows are afterwards, such as "Paid", for the message that says so. */
  outcome?: Text;
  tone?: 'primary' | 'danger';
  /** Values to give all the rows, or none of them. */
  set?: Partial<Row>;
  /** Anything else. The message of an error that it throws is shown to the user. */
  run?(rows: Row[], api: Tables): unknown;
}

/** A named set of filters, as they stand in a list's address. `day(-1)` is yesterday, for the user. */
export interface View {
  label: Text;
  filters: Record<string, string> | ((day: (daysFromToday: number) => string) => Record<string, string>);
  sort?: string;
}

/** A section of a row's page, with some of its fields, a part of the author's own, or both. */
export interface Section<Name = string> {
  title?: Text;
  fields?: Name[];
  Part?: ComponentType<{ row: StoredRow }>;
}

export interface Table<Row = StoredRow> extends Omit<TableFacts, 'columns'> {
  /** Its full name in the database. */
  name: string;
  /** Its name without the module's prefix, for cache keys and events. */
  key: string;
  title: Label;
  /** What one row is, as in “Add order line”. */
  singular?: Label;
  texts: { add?: Label; empty?: Label };
  /** The list's address, and that of a row's page without the id. A table with no definition has neither. */
  path?: string;
  recordPath?: string;
  fields: Field[];
  /** The fields by which a row is known, and the first of them. */
  nameFields: Field[];
  nameField?: Field;
  /** The list's order until the user picks one. Without it, newest first. */
  sort?: string;
  views?: View[];
  /** The columns that the list adds up. */
  totals?: string[];
  sections?: Section[];
  /** The tables whose referring rows a row's page lists, in order. Without it, all of them. */
  related?: string[];
  /** The screens take every table alike, so only the definition knows the type of the rows in these. */
  actions?: Action[];
  /** The reason why a row cannot be changed, if it cannot. */
  locked?(row: Row): Text | false | null | undefined;
  validate?(values: Partial<Row>): Record<string, Text | false | null | undefined>;
}

export type FindTable = (name: string) => Table;

export const hasFiles = ({ fields }: Table) => fields.some(holdsFiles);

export const recordHref = ({ recordPath }: Table, id: string) => recordPath && `${recordPath}/${id}`;
