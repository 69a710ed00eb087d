import type { Sql } from '@/dev/backend/migrations';

/** For tests. Gives a function that runs a query as a user, in a transaction of its own, as a request does. */
export const sessionsOn = (database: Sql) =>
  /** The first value of the query's first row, or the error's code. */
  async function as(user: string, query: string, claims = {}) {
    await database.exec(`begin; set local role authenticated;
      set local request.jwt.claim.sub = '${user}';
      set local request.jwt.claims = '${JSON.stringify({ sub: user, ...claims })}'`);
    try {
      const [row = {}] = await database.rows<object>(query);
      await database.exec('commit');
      return Object.values(row)[0];
    } catch (error) {
      await database.exec('rollback');
      return Object(error).code;
    }
  };
