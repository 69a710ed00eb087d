import { addTestPages, copyModule } from './build';
import { startPlatform } from './platform';

export default async function globalSetup() {
  const directory = addTestPages(copyModule('e2e'));
  // #region maintainer
  addTestPages(directory, 'e2e/frame/pages');
  // #endregion
  const { platform, close } = await startPlatform(directory);
  // The environment is how Playwright's workers hear from this process.
  process.env.E2E_PLATFORM = JSON.stringify(platform);
  return close;
}
