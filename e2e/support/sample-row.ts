import { createPlainPostgres } from '../../dev/backend/plain-postgres';
import { readRelations, type Column, type Relation } from '../../dev/backend/schema';
import type { Organization } from './supabase';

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

function madeUp({ type, labels }: Column): unknown {
  if (labels) return labels[0];
  if (type === 'uuid') return crypto.randomUUID();
  if (type === 'boolean') return true;
  if (type.endsWith('[]')) return [];
  if (type.startsWith('json')) return {};
  if (/^(date|timestamp)/.test(type)) return '2026-01-01';
  if (/int|numeric|real|double/.test(type)) return 1;
  return crypto.randomUUID().slice(0, 8);
}

/** A row that `table` accepts. The rows that it must refer to are inserted first. */
export async function sampleRow(table: Relation, organization: Organization): Promise<object> {
  const required = table.columns.filter((column) => !column.isNullable && !column.hasDefault);
  const row = Object.fromEntries(required.map((column) => [column.name, madeUp(column)]));
  for (const key of table.foreignKeys.filter(({ columns }) => columns.every((name) => name in row))) {
    const target = moduleTables().find(({ name }) => name === key.table);
    if (!target) continue;
    const [parent] = await organization.insert(target.name, [await sampleRow(target, organization)]);
    key.columns.forEach((name, index) => (row[name] = parent[key.references[index]!]));
  }
  return { ...row, ...SAMPLES[table.name], organization_id: organization.id };
}
