import type { Faker } from '@faker-js/faker';
import type { ColumnFacts } from '../field';

/** One end of a range, from a check such as `cost >= 0`. */
export interface Bound {
  side: 'min' | 'max';
  constant: string;
  isIncluded: boolean;
}

/** A column as the database describes it. */
export interface StoredColumn {
  /** As Postgres names it, without a length: `numeric`, `character varying`. */
  sqlType: string;
  /** The numbers in `numeric(12, 2)` or `varchar(40)`. */
  modifiers: number[];
  /** Of an enum. */
  labels?: string[];
  /** The conditions of the checks on this column alone, and what has been read from them. */
  checks: string[];
  maxLength?: number;
  allowedValues?: string[];
  bounds: Bound[];
  /** Its default, as Postgres spells it. */
  defaultSql?: string;
  /** If it is a foreign key to the id of one of the module's tables. */
  refersTo?: ColumnFacts['refersTo'];
  /** The settings of the rules on it, by their trigger functions' names. */
  rules: Record<string, Record<string, unknown> | undefined>;
}

/** What the argument after `=` says, as in `enum=open,done` or `ref=assets`. */
export interface TypeArgument extends Pick<
  ColumnFacts,
  'choices' | 'currency' | 'scale' | 'linksTo' | 'counter' | 'sum'
> {
  /** The full name of the table that the column refers to. */
  target?: string;
  /** The time zone that decides a counter's year. */
  zone?: string;
}

/** What the migrations so far say of a table, by its full name. Undefined if there is none. */
export type FindFacts = (
  table: string,
) => { columns: Record<string, ColumnFacts>; parent?: { table: string } } | undefined;

/** A column that the generator is about to add. */
export interface NewColumn extends TypeArgument {
  name: string;
  /** In double quotes, so that reserved words such as "order" work. */
  quoted: string;
  isRequired: boolean;
  isUnique: boolean;
  table: string;
  /** The schema of the module's own procedures. */
  internal: string;
}

/** What `npm run generate` writes for a type. */
export interface GeneratedType {
  /** Its name on the command line, and then others that are taken for it. */
  names: [string, ...string[]];
  /** For a type that takes a value after `=`. `word` is the whole column as it was typed, for errors. */
  argument?: {
    example: string;
    parse(text: string, word: string, fullTableName: (name: string) => string): TypeArgument;
  };
  /** Checks the argument against the tables that there are, and adds what follows from them. */
  resolve?(column: TypeArgument & { name: string }, table: string, findFacts: FindFacts): TypeArgument;
  /** What the column's name ends in, and its label does not. */
  suffix?: string;
  /** Its SQL type. */
  declare(column: NewColumn): string;
  /** The SQL for `:default=<text>`. It throws what the text should have been. A type without this takes no default. */
  writeDefault?(text: string, argument: TypeArgument): string;
  /** Whether its default is empty with no user, and so in the rows that a migration finds. */
  defaultNeedsUser?: boolean;
  check?(column: NewColumn): string | undefined;
  /** Statements for before the table is made or altered, and for after. One that several columns give runs once. */
  before?(column: NewColumn): string;
  after?(column: NewColumn): string | string[] | undefined;
  indexes: ('sorting' | 'search')[];
  canBeUnique: boolean;
  /** Whether it is unique without being asked. */
  isAlwaysUnique?: boolean;
  /** For a number, which `:computed=` can give and use: the decimal places that it is rounded to, if it is. */
  placesOf?(argument: TypeArgument): number | undefined;
  /** For a type that is never empty: the SQL of its default, unless the column gives another. */
  whenEmpty?: string;
}

/** What `npm run db:seed` gives a type to make up a value with. */
export interface Seeding {
  /** Seeded. Only its type is imported here, so no other command loads it. */
  faker: Faker;
  /** The column's name, and the table's without the prefix. */
  name: string;
  table: string;
  facts: ColumnFacts;
  /** How often the database has refused this row so far, and how often of those for a unique key. */
  refusals: number;
  duplicates: number;
  /** The id of a row that the column may refer to. */
  pickRow(): string | undefined;
  /** The id of one of the organization's members. */
  pickPerson(): Promise<string>;
  /** Uploads a text file, and gives the value for a file column. */
  upload(name: string, text: string): Promise<unknown>;
  /** The same for a drawing, which is uploaded as a JPEG. */
  uploadPicture(name: string, svg: string): Promise<unknown>;
}

/** How a type is made and recognised in the database. Only the commands and the tests have this. */
export interface SqlType {
  /** What the column says of its values, if it is of this type. */
  recognise(column: StoredColumn): Partial<ColumnFacts> | undefined;
  /** A constant default, as a form's first value. */
  readDefault(constant: string): ColumnFacts['initial'];
  /** Its name in lib/database.types.ts, where its SQL type would say too little. */
  typescriptType?: string;
  /** Whether a value is a list, of what `sample` gives. */
  isList?: boolean;
  /** A value within the column's limits, for tests. Each `count`, from 1, gives another. */
  sample(facts: ColumnFacts, count: number, sqlType: string): unknown;
  /** A believable value within the column's limits, or a promise of one. Where one is required and this gives none, `sample` does. */
  seed(seeding: Seeding): unknown;
  /** Null if the generator cannot make it. */
  generated: GeneratedType | null;
}
