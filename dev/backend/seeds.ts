import { existsSync, readdirSync } from 'node:fs';
import { applyOnce, type Sql } from './migrations';

const LAST_SEED = 'supabase/seed.sql';

/** Fills a new database with each feature's sample rows. One that has been seeded is left as its author has it. */
export async function seedOnce(sql: Sql) {
  const isSeeded = (await sql.rows(`select from dev.applied where file = '${LAST_SEED}'`)).length > 0;
  if (isSeeded) return;
  const features = existsSync('features') ? readdirSync('features').sort() : [];
  await applyOnce(
    sql,
    [...features.map((name) => `features/${name}/seed.sql`), LAST_SEED].filter(existsSync),
  );
}
