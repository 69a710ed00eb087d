import { labelOf } from '../../lib/tables/labels';
import { checkName, MAX_NAME_BYTES, parseTableName } from './names';

export const TYPES = [
  'text',
  'longtext',
  'integer',
  'decimal',
  'boolean',
  'date',
  'timestamp',
  'uuid',
  'enum',
  'ref',
  'file',
] as const;
export const TYPE_LIST =
  'text, longtext, integer, decimal, boolean, date, timestamp, uuid, file, enum=a,b and ref=<table>';

type Type = (typeof TYPES)[number];

const ALIASES = new Map<string, Type>([
  ['string', 'text'],
  ['int', 'integer'],
  ['number', 'decimal'],
  ['numeric', 'decimal'],
  ['bool', 'boolean'],
  ['datetime', 'timestamp'],
  ['timestamptz', 'timestamp'],
]);

// Every table's own, Postgres's, and one that every JavaScript object has.
const TAKEN_NAMES = [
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

export interface Column {
  name: string;
  type: Type;
  label: string;
  isRequired: boolean;
  isUnique: boolean;
  /** Of an enum. */
  choices: string[];
  /** The full name of the table that a ref refers to. */
  target?: string;
}

function parseChoices(word: string, list: string) {
  const choices = list.split(',').map((choice) => choice.trim());
  if (choices.includes(''))
    throw new Error(`"${word}" needs its values, with none empty: status:enum=open,done`);
  const twice = choices.find((choice, index) => choices.indexOf(choice) !== index);
  if (twice) throw new Error(`In "${word}", the value "${twice}" is given twice.`);
  const long = choices.find((choice) => Buffer.byteLength(choice) > MAX_NAME_BYTES);
  if (long) throw new Error(`The value "${long}" is over the ${MAX_NAME_BYTES} bytes that Postgres allows.`);
  return choices;
}

function parseType(word: string, given: string) {
  const [typeName = '', ...afterEquals] = given.split('=');
  const argument = afterEquals.join('=');
  const type = ALIASES.get(typeName) ?? TYPES.find((known) => known === typeName);
  if (!type) throw new Error(`"${word}" needs a type: ${TYPE_LIST}.`);
  if (type === 'enum') return { type, choices: parseChoices(word, argument) };
  if (type === 'ref' && !argument) throw new Error(`"${word}" needs a table to refer to: asset:ref=assets`);
  if (type === 'ref') return { type, choices: [], target: parseTableName(argument).table };
  if (afterEquals.length) throw new Error(`In "${word}", only enum and ref take a value after "=".`);
  return { type, choices: [] };
}

export const labelOfColumn = (name: string, isReference: boolean) =>
  labelOf(isReference && name.endsWith('_id') ? name.slice(0, -'_id'.length) : name);

function parseColumn(word: string): Column {
  const [given = '', givenType = '', ...flags] = word.split(':');
  checkName('column', given);
  const typed = parseType(word, givenType);
  const isReference = typed.type === 'ref';
  const name = isReference && !given.endsWith('_id') ? `${given}_id` : given;
  checkName('column', name);
  if (TAKEN_NAMES.includes(name))
    throw new Error(`The column name "${name}" is taken: every row has it already.`);

  if (flags.some((flag) => !['required', 'unique', ''].includes(flag))) {
    throw new Error(`In "${word}", only :required and :unique may follow the type.`);
  }
  const isUnique = flags.includes('unique');
  if (isUnique && ['boolean', 'longtext', 'file'].includes(typed.type)) {
    throw new Error(`In "${word}", a ${typed.type} cannot be unique.`);
  }
  const label = labelOfColumn(name, isReference);
  return {
    name,
    label,
    ...typed,
    isUnique,
    isRequired: flags.includes('required') && typed.type !== 'boolean',
  };
}

/** Reads words such as `title:text:required`. */
export function parseColumns(words: string[]): Column[] {
  if (!words.length) throw new Error('Give at least one column, such as title:text.');
  const columns = words.map(parseColumn);
  const twice = columns.find((column, index) =>
    columns.slice(0, index).some(({ name, label }) => name === column.name || label === column.label),
  );
  if (twice) throw new Error(`The column "${twice.name}" is given twice.`);
  return columns;
}
