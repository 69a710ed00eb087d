import { columnFacts } from '../../dev/backend/facts';
import { createPlainPostgres } from '../../dev/backend/plain-postgres';
import { readRelations, type Column, type Relation } from '../../dev/backend/schema';
import type { Organization, Session } from './supabase';

/** If a table's constraints refuse the made-up values, give the tenant tests valid ones here. */
const SAMPLES: Record<string, object> = {};

// Read here, because `--list` and editors load the tests without the global setup. Workers inherit the result.
if (!process.env.E2E_RELATIONS) {
  const database = await createPlainPostgres();
  process.env.E2E_RELATIONS = JSON.stringify(await readRelations(database));
  await database.close();
}

export const moduleTables = () =>
  (JSON.parse(process.env.E2E_RELATIONS!) as Relation[]).filter(({ isView }) => !isView);

export const factsOf = (column: Column, table: Relation) => columnFacts(column, table, moduleTables());

let serial = 0;

/** A value within the column's limits. Where it must be unique, each is another. */
export function madeUp(column: Column, table: Relation): unknown {
  const { kind, choices, min, max, maxLength = Infinity } = factsOf(column, table);
  const isUnique = table.uniqueKeys.some(({ columns }) => columns.includes(column.name));
  const count = isUnique ? ++serial : 1;
  if (choices) return choices[(count - 1) % choices.length];
  if (column.type === 'uuid') return crypto.randomUUID();
  if (kind === 'boolean') return true;
  if (column.type.endsWith('[]')) return [];
  if (column.type.startsWith('json') && kind !== 'file') return {};
  if (kind === 'integer' || kind === 'decimal')
    return Math.min(Math.max(count, Number(min ?? count)), Number(max ?? count));
  if (kind === 'date' || column.type.startsWith('timestamp')) {
    return new Date(Date.UTC(2026, 0, count)).toISOString().slice(0, 10);
  }
  return crypto.randomUUID().slice(0, Math.min(8, maxLength));
}

export async function insertSample(tableName: string, organization: Organization) {
  const table = moduleTables().find(({ name }) => name === tableName)!;
  const [row] = await organization.insert(tableName, [await sampleRow(table, organization)]);
  return row;
}

/** A row that `table` accepts. The rows that it must refer to are inserted first, and its files are uploaded `by` a member. */
export async function sampleRow(table: Relation, organization: Organization, by?: Session): Promise<object> {
  const required = table.columns.filter((column) => factsOf(column, table).isRequired && !column.hasDefault);
  const row = Object.fromEntries(required.map((column) => [column.name, madeUp(column, table)]));
  for (const { name } of required.filter(({ isFile }) => isFile))
    row[name] = await organization.upload({ by });
  for (const key of table.foreignKeys.filter(({ columns }) => columns.every((name) => name in row))) {
    if (!moduleTables().some(({ name }) => name === key.table)) continue;
    const parent = await insertSample(key.table, organization);
    for (const [index, name] of key.columns.entries()) row[name] = parent[key.references[index]!];
  }
  return { ...row, ...SAMPLES[table.name], organization_id: organization.id };
}
