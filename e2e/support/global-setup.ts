import { readRelations } from '../../dev/backend/schema';
import { addTestPages, copyModule } from './build';
import { startPlatform } from './platform';

export default async function globalSetup() {
  const { platform, backend, close } = await startPlatform(addTestPages(copyModule('e2e')));
  // The environment is how Playwright's workers hear from this process.
  process.env.E2E_PLATFORM = JSON.stringify(platform);
  process.env.E2E_RELATIONS = JSON.stringify(await readRelations(backend.sql));
  return close;
}
