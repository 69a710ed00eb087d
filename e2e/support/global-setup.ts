import { addTestPages, copyModule } from './build';
import { startPlatform } from './platform';

export default async function globalSetup() {
  const { platform, close } = await startPlatform(addTestPages(copyModule('e2e')));
  // The environment is how Playwright's workers hear from this process.
  process.env.E2E_PLATFORM = JSON.stringify(platform);
  return close;
}
