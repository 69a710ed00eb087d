import { rmSync } from 'node:fs';
import { lockDatabase } from './backend/lock';
import { command } from './command';
import { DATABASE_DIR, FILES_DIR, loadEnvFiles } from './local-settings';

await command(
  {
    help: 'npm run db:reset\n\nDeletes the embedded database and its uploaded files. It never touches any other.',
  },
  async () => {
    loadEnvFiles();
    if (process.env.DATABASE_URL) {
      throw new Error(
        'DATABASE_URL is set, and this deletes only the embedded database. Drop that one yourself.',
      );
    }
    lockDatabase(DATABASE_DIR);
    for (const directory of [DATABASE_DIR, FILES_DIR]) rmSync(directory, { recursive: true, force: true });
    console.log('Deleted the local database. `npm run dev` will migrate and seed a new one.');
  },
);
