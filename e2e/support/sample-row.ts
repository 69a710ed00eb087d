import { columnFacts, readFacts } from '../../dev/backend/facts';
import { createPlainPostgres } from '../../dev/backend/plain-postgres';
import { readRelations, type Column, type Relation } from '../../dev/backend/schema';
import { holdsPeople } from '../../lib/columns/exports';
import { sqlTypeOf } from '../../lib/columns/sql';
import { holdsFiles } from '../../lib/columns/values';
import type { Organization, Session } from './supabase';

/** If a table's constraints refuse the made-up values, give the tenant tests valid ones here. */
const SAMPLES: Record<string, object> = {};

// Read here, because the tenant tests are made from the tables as they load. Workers inherit the result.
if (!process.env.E2E_RELATIONS) {
  const database = await createPlainPostgres();
  process.env.E2E_RELATIONS = JSON.stringify(await readRelations(database));
  await database.close();
}

export const moduleTables = () =>
  (JSON.parse(process.env.E2E_RELATIONS!) as Relation[]).filter(({ isView }) => !isView);

export const factsOf = (column: Column, table: Relation) => columnFacts(column, table, moduleTables());

export const tableFacts = ({ name }: Relation) => readFacts(moduleTables())[name];

/** Whether an organization has at most one row in it, as of its settings. tenants-settings.spec.ts tries such a table's rules. */
export const holdsOneRow = ({ uniqueKeys }: Relation) =>
  uniqueKeys.some(({ columns }) => columns.join() === 'organization_id');

/** One value as the column holds it: by itself, or in a list. */
export const asValueOf = (column: Column, table: Relation, value: unknown) =>
  sqlTypeOf(factsOf(column, table)).isList ? [value] : value;

let serial = 0;

/** A value within the column's limits. Where it must be unique, each is another. */
export function madeUp(column: Column, table: Relation): unknown {
  const facts = factsOf(column, table);
  const isUnique = table.uniqueKeys.some(({ columns }) => columns.includes(column.name));
  return sqlTypeOf(facts).sample(facts, isUnique ? ++serial : 1, column.type);
}

export const fileColumnsOf = (table: Relation) =>
  table.columns.filter((column) => holdsFiles(factsOf(column, table)));

export async function insertSample(tableName: string, organization: Organization, given: object = {}) {
  const table = moduleTables().find(({ name }) => name === tableName)!;
  const [row] = await organization.insert(tableName, [
    { ...(await sampleRow(table, organization)), ...given },
  ]);
  return row;
}

/** A row that `table` accepts. The rows that it must refer to are inserted first, and its files are uploaded `by` a member. */
export async function sampleRow(table: Relation, organization: Organization, by?: Session): Promise<object> {
  const required = table.columns.filter((column) => factsOf(column, table).isRequired && !column.hasDefault);
  const row = Object.fromEntries(required.map((column) => [column.name, madeUp(column, table)]));
  for (const column of required) {
    const facts = factsOf(column, table);
    if (holdsFiles(facts)) row[column.name] = asValueOf(column, table, await organization.upload({ by }));
    if (facts.linksTo) row[column.name] = [(await insertSample(facts.linksTo, organization)).id];
  }
  for (const column of table.columns) {
    const facts = factsOf(column, table);
    if (!holdsPeople(facts) || !facts.isRequired) continue;
    const isUnique = table.uniqueKeys.some(({ columns }) => columns.includes(column.name));
    row[column.name] = isUnique ? (await organization.addPerson()).id : organization.firstMember.id;
  }
  for (const key of table.foreignKeys.filter(({ columns }) => columns.every((name) => name in row))) {
    if (!moduleTables().some(({ name }) => name === key.table)) continue;
    const parent = await insertSample(key.table, organization);
    for (const [index, name] of key.columns.entries()) row[name] = parent[key.references[index]!];
  }
  return { ...row, ...SAMPLES[table.name], organization_id: organization.id };
}
