import type { FrameLocator, Page } from '@playwright/test';
import type { Account } from '../../dev/backend/accounts';
import { PARENT_PATH } from './addresses';
import { test as base, expectFramesAccessible } from './page-checks';

export { expect } from '@playwright/test';
export { expectAccessible, moduleWindow } from './page-checks';

interface OpenOptions {
  /** The module's page, `/` by default. */
  page?: string;
  user?: Account;
  tab?: Page;
}

interface Fixtures {
  /** Renders a page's components in a frame that fills the window, by default as `alpha` in `organization`. */
  openModule: (options?: OpenOptions) => Promise<FrameLocator>;
}

/** All that is left of the Shell: it frames the module, and answers its request for a session. */
function frameModule({ src, access_token }: { src: string; access_token: string }) {
  addEventListener('message', ({ data }) => {
    if (data?.type === 'REQUEST_AUTH_SESSION')
      frames[0]!.postMessage({ type: 'AUTH_SESSION', payload: { access_token } }, location.origin);
  });
  document.body.append(Object.assign(document.createElement('iframe'), { src }));
}

/** For a test of a screen: real components in a browser, on the real routes and database. It needs no build and no Shell. */
export const test = base.extend<Fixtures>({
  async openModule({ page: firstTab, platform, organization, sessions }, use) {
    await use(async ({ page = '/', user = 'alpha', tab = firstTab } = {}) => {
      const parent = (await tab.goto(platform.moduleUrl + PARENT_PATH))!;
      if (!parent.ok()) throw new Error(`The pages could not be bundled:\n${await parent.text()}`);
      const src = `${page}${page.includes('?') ? '&' : '?'}org_id=${organization.id}`;
      await tab.evaluate(frameModule, { src, access_token: sessions[user].access_token });
      return tab.frameLocator('iframe');
    });
    await expectFramesAccessible(firstTab);
  },
});
