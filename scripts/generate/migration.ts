import { createHash } from 'node:crypto';
import { INTERNAL_SCHEMA, TABLE_PREFIX } from '../../dev/backend/schema';
import type { TableAccess } from '../../lib/access';
import type { Column } from './column';
import { MAX_NAME_BYTES } from './names';

// The shorter one keeps a unique value within what an index can hold.
const MAX_LENGTHS = { text: 500, longtext: 20_000 };
const SQL_TYPES = {
  text: 'text',
  longtext: 'text',
  integer: 'integer',
  decimal: 'numeric',
  boolean: 'boolean not null default false',
  date: 'date',
  timestamp: 'timestamptz',
  uuid: 'uuid',
  ref: 'uuid',
  file: 'jsonb',
};

// So that reserved words such as "order" and "user" work.
const quoted = ({ name }: Column) => `"${name}"`;
const literal = (text: string) => `'${text.replaceAll("'", "''")}'`;
const paragraphs = (...parts: string[][]) =>
  `${parts
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;

/** A table is a type too, so without the ending a later table could not have a name such as `orders_status`. */
function enumName(table: string, { name }: Column) {
  const whole = `${table}_${name}_enum`;
  if (whole.length <= MAX_NAME_BYTES) return whole;
  const ending = `_${createHash('sha256').update(whole).digest('hex').slice(0, 6)}_enum`;
  return whole.slice(0, MAX_NAME_BYTES - ending.length) + ending;
}

const createEnums = (table: string, columns: Column[]) =>
  columns
    .filter(({ type }) => type === 'enum')
    .map(
      (column) =>
        `create type public.${enumName(table, column)} as enum (${column.choices.map(literal).join(', ')});`,
    );

function declare(table: string, column: Column, notNull: boolean) {
  const { type, isRequired } = column;
  const words = [quoted(column), type === 'enum' ? `public.${enumName(table, column)}` : SQL_TYPES[type]];
  if (notNull) words.push('not null');
  if (type === 'text' || type === 'longtext') {
    const notBlank = isRequired ? `btrim(${quoted(column)}) <> '' and ` : '';
    words.push(`check (${notBlank}char_length(${quoted(column)}) <= ${MAX_LENGTHS[type]})`);
  }
  if (type === 'file') words.push(`check (${INTERNAL_SCHEMA}.is_file(${quoted(column)}))`);
  return words.join(' ');
}

/** Each names the organization: a value is unique within one, and a reference cannot leave it. */
function keysOf(column: Column) {
  const pair = `(organization_id, ${quoted(column)})`;
  const keys = column.isUnique ? [`unique ${pair}`] : [];
  if (column.target)
    keys.push(`foreign key ${pair} references public.${column.target} (organization_id, id)`);
  return keys;
}

const indexReferences = (table: string, columns: Column[]) =>
  columns
    .filter(({ target, isUnique }) => target && !isUnique)
    .map((column) => `create index on public.${table} (organization_id, ${quoted(column)});`);

// A long text does not fit into an index, and a reference is sorted by another table's name.
const SORTED_TYPES = ['text', 'integer', 'decimal', 'boolean', 'date', 'timestamp', 'enum'];
const SEARCHED_TYPES = ['text', 'longtext'];

function indexForList(table: string, columns: Column[]) {
  return Object.entries({ sorting: SORTED_TYPES, search: SEARCHED_TYPES }).flatMap(([purpose, types]) => {
    const names = columns.filter(({ type }) => types.includes(type)).map(({ name }) => literal(name));
    if (!names.length) return [];
    return `call ${INTERNAL_SCHEMA}.index_for_${purpose}('public.${table}', ${names.join(', ')});`;
  });
}

const addKeys = (tables: string[]) =>
  tables.map((table) => `alter table public.${table} add unique (organization_id, id);`);

const holdFiles = (table: string, columns: Column[]) =>
  columns.some(({ type }) => type === 'file')
    ? [`call ${INTERNAL_SCHEMA}.hold_files('public.${table}');`]
    : [];

/** `keyless` are the tables referred to that need their key first. */
export function renderCreateTable(table: string, columns: Column[], keyless: string[], access: TableAccess) {
  const members = [
    'id uuid primary key default gen_random_uuid()',
    'organization_id uuid not null',
    ...columns.map((column) => declare(table, column, column.isRequired)),
    'created_at timestamptz not null default clock_timestamp()',
    'updated_at timestamptz not null default now()',
    'unique (organization_id, id)',
    ...columns.flatMap(keysOf),
  ];
  const isMember = `organization_id = any (array(select public.${TABLE_PREFIX}organization_ids()))`;
  return paragraphs(
    addKeys(keyless),
    createEnums(table, columns),
    [`create table public.${table} (`, `  ${members.join(',\n  ')}`, ');'],
    [
      `create index on public.${table} (organization_id, created_at desc, id desc);`,
      ...indexReferences(table, columns),
      ...indexForList(table, columns),
    ],
    [
      `create trigger before_update before update on public.${table}`,
      `  for each row execute function public.${TABLE_PREFIX}before_update();`,
    ],
    [`alter table public.${table} enable row level security;`],
    [
      `create policy organization on public.${table} for all to authenticated`,
      `  using (${isMember})`,
      `  with check (${isMember});`,
    ],
    [
      `revoke all on public.${table} from anon, authenticated;`,
      `grant select, insert, update, delete on public.${table} to authenticated, service_role;`,
    ],
    [
      '-- Who may write it (docs/roles.md), and that its rows count toward a free plan’s limit (docs/plans.md).',
      `call ${INTERNAL_SCHEMA}.set_access('public.${table}', '${access}');`,
      `call ${INTERNAL_SCHEMA}.count_as_items('public.${table}');`,
      ...holdFiles(table, columns),
    ],
  );
}

export function renderAddColumns(table: string, columns: Column[], keyless: string[]) {
  const additions = [
    ...columns.map((column) => `column ${declare(table, column, false)}`),
    ...columns.flatMap(keysOf),
  ];
  const requirements = columns
    .filter(({ isRequired }) => isRequired)
    .map((column) => `alter table public.${table} add check (${quoted(column)} is not null) not valid;`);
  if (requirements.length) {
    requirements.unshift(
      '-- The rows that exist have no value. They stay as they are, and need one when they are next changed.',
    );
  }
  return paragraphs(
    addKeys(keyless),
    createEnums(table, columns),
    [`alter table public.${table}`, `  add ${additions.join(',\n  add ')};`],
    [...indexReferences(table, columns), ...indexForList(table, columns)],
    requirements,
    holdFiles(table, columns),
  );
}

export const renderFreeLimits = (maxItems: number | null) =>
  paragraphs([
    '-- From price_free_limits in module.json. It counts the rows that there are, and holds writes up meanwhile.',
    `call ${INTERNAL_SCHEMA}.set_max_items(${maxItems});`,
  ]);
