import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { blankProject } from './blank-database';
import { applyOnce, migrationFiles, PLATFORM_FILES, type Sql } from './migrations';

/** An in-memory Postgres with the migrations applied, and none of Supabase Lite's automatic grants. */
export async function createPlainPostgres(files = migrationFiles()) {
  const database = new PGlite({ loadDataDir: await blankProject(), extensions: { pg_trgm } });
  const sql: Sql = {
    exec: (statements) => database.exec(statements),
    rows: async <Row>(query: string) => (await database.query<Row>(query)).rows,
  };
  await applyOnce(sql, [...PLATFORM_FILES, ...files]);
  return { ...sql, close: () => database.close() };
}
