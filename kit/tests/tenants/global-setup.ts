import { createPlainPostgres } from '@/dev/backend/plain-postgres';
import { readRelations } from '@/dev/backend/schema';
import { copyPlantDesk } from '../modules/plant-desk-recipe';

/** The tests are made from the copy's tables, so it has to be there before they are loaded. Workers inherit both settings. */
export default async function globalSetup() {
  const [root, directory] = [process.cwd(), copyPlantDesk('plant-desk')];
  process.chdir(directory);
  const database = await createPlainPostgres().finally(() => process.chdir(root));
  process.env.E2E_RELATIONS = JSON.stringify(await readRelations(database).finally(database.close));
  process.env.E2E_MODULE_FOLDER = directory;
}
