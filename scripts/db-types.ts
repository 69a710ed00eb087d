import { skipWasmOptimizing } from '../dev/backend/wasm-flags';
import { renderGeneratedFiles } from '../dev/backend/generated-files';
import { createPlainPostgres } from '../dev/backend/plain-postgres';
import { command } from '../dev/command';
import { writeFiles } from './project/files';

const help = `
npm run db:types

Reads supabase/migrations, and writes the tables' types and the facts that their screens are built on.`;

await command({ help }, async () => {
  skipWasmOptimizing();
  const database = await createPlainPostgres();
  const files = await renderGeneratedFiles(database).finally(database.close);
  writeFiles(files);
  for (const path of files.keys()) console.log(`Wrote ${path}`);
});
