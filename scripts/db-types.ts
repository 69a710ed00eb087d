import { createPlainPostgres } from '../dev/backend/plain-postgres';
import { TYPES_FILE, writeTypes } from '../dev/backend/types';
import { command } from '../dev/command';

await command({ help: `npm run db:types\n\nWrites ${TYPES_FILE} from supabase/migrations.` }, async () => {
  const database = await createPlainPostgres();
  await writeTypes(database);
  await database.close();
  console.log(`Wrote ${TYPES_FILE}.`);
});
