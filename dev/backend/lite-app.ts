import { App, type Connection } from '@supabase/lite';
import { ANON_KEY, JWT_SECRET, SECRET_KEY } from './accounts';
import type { FileStore } from './file-store';

// The local password is in the manual, so a slow hash would protect nothing, and it adds 0.3 s to each sign-in.
process.env.LITE_AUTH_BCRYPT_COST ??= '4';

/** Supabase Lite's Auth, PostgREST and Storage over a database. */
export function createApp(connection: Connection, fileStore: FileStore, tokenSeconds = 3600) {
  const app = new App({
    connection,
    auth: {
      enabled: true,
      jwt_secret: JWT_SECRET,
      jwt_expiry: tokenSeconds,
      publishable_key: ANON_KEY,
      secret_key: SECRET_KEY,
    },
    storage: { enabled: true },
    // Admin mode would let a request without a key skip row-level security.
    options: { server: { admin: false, disableStudio: true } },
  });
  app._storageAdapter = fileStore;
  return app as App;
}
