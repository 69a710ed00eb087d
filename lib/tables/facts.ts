import type { TableAccess } from '../access';

/** What a screen can show and edit. Anything else, such as JSON or an array, is `other`. */
export type Kind =
  | 'text'
  | 'longtext'
  | 'integer'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'timestamp'
  | 'uuid'
  | 'choice'
  | 'reference'
  | 'file'
  | 'other';

/** What the migrations say of a column. `npm run db:types` writes it to lib/database.facts.ts. */
export interface ColumnFacts {
  kind: Kind;
  isRequired?: boolean;
  /** Within an organization. */
  isUnique?: boolean;
  /** Computed by the database. */
  isReadOnly?: boolean;
  hasDefault?: boolean;
  /** The default, if it is a constant. */
  initial?: string | number | boolean;
  maxLength?: number;
  /** A number, or a date as `2026-03-31`. */
  min?: number | string;
  max?: number | string;
  /** How many decimal places are stored. */
  scale?: number;
  choices?: string[];
  /** The table that it refers to, and the foreign key's name. */
  refersTo?: { table: string; key: string };
}

export interface TableFacts {
  /** Undefined where no migration has said. */
  access?: TableAccess;
  /** Whether its rows count toward the free plan's limit. */
  isCounted?: boolean;
  columns: Record<string, ColumnFacts>;
  /** The columns of each constraint, by the name that Postgres gives in an error. */
  constraints: Record<string, string[]>;
}
