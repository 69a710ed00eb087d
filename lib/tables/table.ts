import type { ComponentType } from 'react';
import type { Locale } from '../appearance';
import type { ColumnFacts, TableFacts } from './facts';

/** A text in each language. */
export type Label = Record<Locale, string>;

export type Values = Record<string, unknown>;

/** A row as the screens read it. */
export type StoredRow = Values & {
  id: string;
  created_at: string;
  updated_at: string;
  /** The name of the row that each reference points to, by the reference's column. */
  $names?: Values;
};

/** What a replacement for a field's input is given. Its `value` is text, as in an `<input>`. */
export interface InputProps {
  id: string;
  name: string;
  value: string;
  onChange: (text: string) => void;
  'aria-required': boolean;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

/** A column, with what the migrations and the table's definition say of it. */
export interface Field extends ColumnFacts {
  name: string;
  label: Label;
  choiceLabels: Record<string, Label | undefined>;
  /** What else a file's header may call it. */
  otherNames: string[];
  isListed: boolean;
  isSearched: boolean;
  Cell?: ComponentType<{ row: StoredRow }>;
  Input?: ComponentType<InputProps>;
}

export interface Table<Row = StoredRow> extends Omit<TableFacts, 'columns'> {
  /** Its full name in the database. */
  name: string;
  /** Its name without the module's prefix, for cache keys and events. */
  key: string;
  title: Label;
  texts: { add?: Label; empty?: Label };
  /** The list's address, and that of a row's page without the id. A table with no definition has neither. */
  path?: string;
  recordPath?: string;
  fields: Field[];
  /** The field by which a row is known. */
  nameField?: Field;
  validate?(values: Partial<Row>): Record<string, Label | false | null | undefined>;
}

export type FindTable = (name: string) => Table;

export const hasFiles = ({ fields }: Table) => fields.some(({ kind }) => kind === 'file');

export const recordHref = ({ recordPath }: Table, id: string) => recordPath && `${recordPath}/${id}`;
