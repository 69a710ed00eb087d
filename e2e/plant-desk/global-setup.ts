import { resolve } from 'node:path';
import { createPlainPostgres } from '../../dev/backend/plain-postgres';
import { readRelations } from '../../dev/backend/schema';
import { writeFiles } from '../../scripts/project/files';
import { nextVersion } from '../../scripts/project/versions';
import { addTestPages, copyModule } from '../support/build';
import { samplesIn } from '../support/doc-samples';
import { startPlatform } from '../support/platform';
import { COMMANDS } from './commands';
import { followTutorial, generate } from './tutorial';

/** The pages whose code samples are put into the module as they are written. */
const PAGES = ['people', 'dashboards', 'settings', 'keys', 'schedules', 'events'];

// So that a test reaches the limit well within its minute.
const LOWER_KEY_RATE = 'update mymodule_internal.key_settings set requests_a_minute = 60;';

/** A copy of the module in which the tutorial was followed, and which then got documents of every other kind. */
export default async function globalSetup() {
  const root = process.cwd();
  const samples = new Map(PAGES.flatMap((page) => [...samplesIn(`docs/${page}.md`)]));
  const directory = addTestPages(copyModule('e2e', { checksTypes: true }), 'e2e/plant-desk/pages');
  process.chdir(directory);
  try {
    followTutorial(resolve(root, 'docs/tutorial.md'));
    for (const words of COMMANDS) generate(words);
    writeFiles(samples.set(`supabase/migrations/${nextVersion()}_key_rate.sql`, LOWER_KEY_RATE));
    // The tenant tests are made from the copy's tables, and not from this project's.
    const database = await createPlainPostgres();
    process.env.E2E_RELATIONS = JSON.stringify(await readRelations(database).finally(database.close));
    const { platform, close } = await startPlatform(directory);
    process.env.E2E_PLATFORM = JSON.stringify(platform);
    return close;
  } finally {
    process.chdir(root);
  }
}
