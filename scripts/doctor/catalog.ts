import type { Sql } from '../../dev/backend/migrations';
import { readFunctions, readRelations, type Relation, type SqlFunction } from '../../dev/backend/schema';

interface TableRules {
  hasRowSecurity: boolean;
  /** The columns that the migrations let a signed-in user read, and fill in a new row. */
  readable: string[];
  insertable: string[];
  /** The unique keys that `on_conflict` can name: not partial, not deferred, and without expressions. */
  conflictKeys: string[][];
}

export type Table = Relation & TableRules;
export type Routine = SqlFunction & { isGranted: boolean };

const grantedColumns = (privilege: string) => `to_json(array(
  select attname from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped
  and has_column_privilege('authenticated', c.oid, attnum, '${privilege}')))`;

const TABLE_RULES = `
  select relname as name, relrowsecurity as "hasRowSecurity",
    ${grantedColumns('select')} as readable, ${grantedColumns('insert')} as insertable,
    to_json(array(
      select (select json_agg(attname order by attname) from pg_attribute
        where attrelid = c.oid and attnum = any (indkey[0:indnkeyatts - 1]))
      from pg_index
      where indrelid = c.oid and indisunique and indimmediate and indpred is null and indexprs is null)) as "conflictKeys"
  from pg_class c where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'v', 'm')`;

const GRANTED_FUNCTIONS = `
  select proname as name from pg_proc where pronamespace = 'public'::regnamespace
  group by proname having bool_and(has_function_privilege('authenticated', oid, 'execute'))`;

/** The module's tables, views and functions, with what a signed-in user may do to them. */
export async function readCatalog(sql: Sql): Promise<{ tables: Table[]; routines: Routine[] }> {
  const rules = await sql.rows<TableRules & { name: string }>(TABLE_RULES);
  const granted = await sql.rows<{ name: string }>(GRANTED_FUNCTIONS);
  return {
    tables: (await readRelations(sql)).map((relation) => ({
      ...relation,
      ...rules.find(({ name }) => name === relation.name)!,
    })),
    routines: (await readFunctions(sql)).map((routine) => ({
      ...routine,
      isGranted: granted.some(({ name }) => name === routine.name),
    })),
  };
}
