import { TABLE_PREFIX } from '../../dev/backend/schema';

const MAX_NAME_BYTES = 63;
const TAKEN_COLUMNS = [
  'id',
  'organization_id',
  'created_at',
  'updated_at',
  'ctid',
  'xmin',
  'xmax',
  'cmin',
  'cmax',
  'tableoid',
  'constructor',
];

/** For each type: its SQL, its input, how the form's text becomes a value, and a value for the test to type. */
export const TYPES = {
  text: { sql: 'text', input: '', read: '', sample: 'Sample text' },
  integer: { sql: 'integer', input: 'type="number"', read: 'Number', sample: '42' },
  decimal: { sql: 'numeric', input: 'type="number" step="any"', read: 'Number', sample: '12.5' },
  boolean: { sql: 'boolean not null default false', input: 'type="checkbox"', read: '', sample: '' },
  date: { sql: 'date', input: 'type="date"', read: '', sample: '2026-03-31' },
  timestamp: {
    sql: 'timestamptz',
    input: 'type="datetime-local" step="any"',
    read: 'toUtc',
    sample: '2026-03-31T12:30',
  },
  uuid: { sql: 'uuid', input: '', read: '', sample: '00000000-0000-4000-8000-000000000000' },
};

type Type = keyof typeof TYPES;
const ALIASES: Record<string, Type> = {
  string: 'text',
  int: 'integer',
  number: 'decimal',
  numeric: 'decimal',
  bool: 'boolean',
  datetime: 'timestamp',
  timestamptz: 'timestamp',
};

export interface Column {
  name: string;
  type: Type;
  isRequired: boolean;
  label: string;
}

export type Definition = ReturnType<typeof parseDefinition>;

const labelOf = (name: string) =>
  name
    .replace(/_+/g, ' ')
    .trim()
    .replace(/^./, (letter) => letter.toUpperCase());

function checkName(kind: string, name: string, fullName = name) {
  if (!/^[a-z][a-z\d_]*$/.test(name))
    throw new Error(
      `The ${kind} name "${name}" must be lowercase letters, digits and underscores, and start with a letter.`,
    );
  // Postgres would cut it short without a word.
  if (fullName.length > MAX_NAME_BYTES)
    throw new Error(`"${fullName}" has ${fullName.length} bytes, and Postgres allows ${MAX_NAME_BYTES}.`);
}

function parseColumn(word: string): Column {
  const [name = '', given = '', ...flags] = word.split(':');
  checkName('column', name);
  if (TAKEN_COLUMNS.includes(name))
    throw new Error(`The column name "${name}" is taken: every row has it already.`);
  const type = Object.hasOwn(ALIASES, given) ? ALIASES[given]! : (given as Type);
  if (!Object.hasOwn(TYPES, type))
    throw new Error(`"${word}" needs a type: ${Object.keys(TYPES).join(', ')}.`);
  if (flags.join() && flags.join() !== 'required')
    throw new Error(`In "${word}", only :required may follow the type.`);
  return { name, type, isRequired: flags.includes('required') && type !== 'boolean', label: labelOf(name) };
}

export function parseDefinition([given = '', ...words]: string[]) {
  const name = given.replaceAll('-', '_').replace(new RegExp(`^${TABLE_PREFIX}`), '');
  const table = TABLE_PREFIX + name;
  checkName('table', name, table);
  if (!words.length) throw new Error('Give at least one column, such as title:text.');
  const columns = words.map(parseColumn);
  const twice = columns.find(
    (column, index) => columns.findIndex(({ label }) => label === column.label) !== index,
  );
  if (twice) throw new Error(`The column "${twice.name}" is given twice.`);
  return { name, table, columns, title: labelOf(name), route: name.replaceAll('_', '-') };
}
