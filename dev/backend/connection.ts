import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { blankDatabase } from './blank-database';
import type { Sql } from './migrations';
import { delayWasmOptimizing } from './wasm-flags';

export type Storage = { databaseUrl: string } | { directory?: string };

const JSONB = 3802;
// Supabase Lite would send these as text; hosted PostgREST sends a JSON number and an ISO 8601 time.
const NUMERIC = 1700;
const TIMESTAMPTZ = 1184;
const toIsoTime = (text: string) => text.replace(' ', 'T').replace(/([+-]\d\d)$/, '$1:00');

/** A start that was killed while making the database leaves one that cannot open, and that holds no data yet. */
async function openDirectory<Opened>(directory: string, open: () => Promise<Opened>) {
  const unfinished = `${directory}.unfinished`;
  if (existsSync(unfinished)) rmSync(directory, { recursive: true, force: true });
  if (mkdirSync(directory, { recursive: true })) writeFileSync(unfinished, '');
  const opened = await open().catch((cause: unknown) => {
    throw new Error(`The database in ${directory} cannot be opened. \`npm run db:reset\` starts over.`, {
      cause,
    });
  });
  rmSync(unfinished, { force: true });
  return opened;
}

/**
 * PGlite copies all its parsers for each statement, which takes over a third of a short one's time. Most are for arrays of the
 * system catalogs' rows, which no query returns.
 */
async function dropCatalogParsers(database: Pick<PGlite, 'query' | 'parsers'>) {
  const { rows } = await database.query<{ typarray: number }>(
    `select typarray from pg_type where typtype = 'c' and typnamespace::regnamespace::text in ('pg_catalog', 'information_schema')`,
  );
  for (const { typarray } of rows) delete database.parsers[typarray];
}

/** Real PostgreSQL for a URL; otherwise PGlite, in a directory or in memory. */
export async function connect(storage: Storage) {
  if ('databaseUrl' in storage) {
    const { createPostgresConnection } = await import('@supabase/lite/postgres');
    const connection = createPostgresConnection({
      url: storage.databaseUrl,
      postgresOptions: {
        onnotice: () => {},
        types: {
          // Lite hands over a function's JSON argument as text, and would then encode that text again.
          jsonb: {
            to: JSONB,
            from: [JSONB],
            serialize: (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value)),
            parse: JSON.parse,
          },
          numeric: { to: NUMERIC, from: [NUMERIC], serialize: String, parse: Number },
          timestamptz: { to: TIMESTAMPTZ, from: [TIMESTAMPTZ], serialize: String, parse: toIsoTime },
        },
      },
    });
    const sql: Sql = {
      exec: (statements) => connection.driver.begin((transaction) => transaction.unsafe(statements).simple()),
      rows: <Row>(query: string) => connection.driver.unsafe(query) as unknown as Promise<Row[]>,
    };
    return { connection, sql, enqueue: <Result>(work: () => Promise<Result>) => work() };
  }

  delayWasmOptimizing();
  const { createPgliteConnection } = await import('@supabase/lite/pglite');
  const { directory } = storage;
  async function open() {
    const isStored = directory && existsSync(join(directory, 'PG_VERSION'));
    const opening = await createPgliteConnection({
      url: directory,
      pgliteOptions: {
        loadDataDir: isStored ? undefined : await blankDatabase(),
        extensions: { pg_trgm },
        parsers: { [NUMERIC]: Number, [TIMESTAMPTZ]: toIsoTime },
      },
    });
    await opening.driver.waitReady;
    await dropCatalogParsers(opening.driver);
    return opening;
  }
  const connection = await (directory ? openDirectory(directory, open) : open());
  // PGlite has one session and Lite does not queue for it: overlapping requests would share a transaction and a role.
  let queue: Promise<unknown> = Promise.resolve();
  function enqueue<Result>(work: () => Promise<Result>) {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }
  const sql: Sql = {
    exec: (statements) => enqueue(() => connection.driver.exec(statements)),
    rows: <Row>(query: string) => enqueue(async () => (await connection.driver.query<Row>(query)).rows),
  };
  return { connection, sql, enqueue };
}
