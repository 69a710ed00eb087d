import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { App } from '@supabase/lite';
import { listen } from '../ports';
import {
  ACCOUNTS,
  ANON_KEY,
  emailOf,
  JWT_SECRET,
  ORGANIZATIONS,
  PASSWORD,
  SECRET_KEY,
  TOKEN_SECONDS_HEADER,
} from './accounts';
import { connect, type Storage } from './connection';
import { withHostedClaims } from './hosted-claims';
import { mendEmbeds, unquoteEmbedFilters } from './hosted-embeds';
import { withHostedErrors } from './hosted-errors';
import { applyOnce, migrationFiles, PLATFORM_SQL, type Sql } from './migrations';
import { seedOnce } from './seeds';

const LOCAL_ORIGIN = /^https?:\/\/([\w-]+\.)*(localhost|127\.0\.0\.1)(:\d+)?$/;

export type Backend = Awaited<ReturnType<typeof startBackend>>;

async function seedAccounts(app: App, sql: Sql) {
  if ((await sql.rows('select 1 from public.organizations limit 1')).length) return;
  const statements = ORGANIZATIONS.map(
    ({ id, name }) => `insert into public.organizations values ('${id}', '${name}')`,
  );
  for (const [account, organizations] of Object.entries(ACCOUNTS)) {
    const email = emailOf(account);
    const body = JSON.stringify({ email, password: PASSWORD });
    const headers = { apikey: ANON_KEY, 'Content-Type': 'application/json' };
    await app.fetch(new Request('http://127.0.0.1/auth/v1/signup', { method: 'POST', headers, body }));
    for (const { id } of organizations) {
      statements.push(
        `insert into public.organization_members select id, '${id}' from auth.users where email = '${email}'`,
      );
    }
  }
  await sql.exec(statements.join(';'));
}

/** Supabase Lite's Auth and PostgREST on loopback, migrated and seeded. */
export async function startBackend(port: number, storage: Storage) {
  const { connection, sql, inTurn } = await connect(storage);
  mendEmbeds(connection);

  // A token's lifetime is a setting of the app, so each lifetime gets its own app over the one database.
  const apps = new Map<number, App>();
  function appFor(tokenSeconds = 3600) {
    const auth = {
      enabled: true,
      jwt_secret: JWT_SECRET,
      jwt_expiry: tokenSeconds,
      publishable_key: ANON_KEY,
      secret_key: SECRET_KEY,
    };
    // Admin mode would let a request without a key skip row-level security.
    const app =
      apps.get(tokenSeconds) ??
      new App({ connection, auth, options: { server: { admin: false, disableStudio: true } } });
    apps.set(tokenSeconds, app as App);
    return app as App;
  }

  async function migrate() {
    try {
      return await applyOnce(sql, migrationFiles());
    } finally {
      await connection.clearSchemaCache();
    }
  }

  async function answer(request: Request) {
    const origin = request.headers.get('Origin');
    // The keys are public knowledge, so no website may use them against this machine.
    if (origin && !LOCAL_ORIGIN.test(origin)) return new Response('Local pages only.', { status: 403 });
    const app = appFor(Number(request.headers.get(TOKEN_SECONDS_HEADER)) || undefined);
    // Read first, so that a slow upload does not hold the database.
    const { url, method, headers } = request;
    const body = request.body && (await request.arrayBuffer());
    let response =
      method === 'OPTIONS'
        ? new Response(null, { status: 204 })
        : await inTurn(async () =>
            withHostedErrors(async () =>
              app.fetch(new Request(unquoteEmbedFilters(url), { method, headers, body })),
            ),
          );
    if (method === 'POST' && new URL(url).pathname === '/auth/v1/token')
      response = await withHostedClaims(response);
    // Lite leaves these off some Auth routes.
    response.headers.set('Access-Control-Allow-Origin', '*');
    response.headers.set('Access-Control-Allow-Methods', '*');
    response.headers.set(
      'Access-Control-Allow-Headers',
      request.headers.get('Access-Control-Request-Headers') ?? '',
    );
    return response;
  }

  try {
    await appFor().ensureSystemSchema();
    await applyOnce(sql, [PLATFORM_SQL]);
    await seedAccounts(appFor(), sql);
    const { edited } = await migrate();
    await seedOnce(sql);
    // Lite grants its roles their rights on the first request, and two first requests at once collide in PostgreSQL.
    await answer(
      new Request('http://127.0.0.1/rest/v1/organizations?limit=0', { headers: { apikey: SECRET_KEY } }),
    );

    const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }));
    const closeServer = await listen(server, port, 'SUPABASE_PORT');
    const close = () => closeServer().then(() => inTurn(() => connection.close()));
    return { url: `http://127.0.0.1:${port}`, sql, edited, migrate, close };
  } catch (error) {
    await connection.close();
    throw error;
  }
}
