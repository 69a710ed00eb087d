import type { Page } from '@playwright/test';
import type { Rig } from './rig';

/**
 * A script that runs `statement` at the first paint with a row or a figure. It is a string, because tsx would wrap a
 * named function in a helper that the browser does not have.
 */
export const atFirstRow = (statement: string) => `new MutationObserver((_, observer) => {
  if (!document.querySelector('tbody tr, [data-part=figure]')) return;
  observer.disconnect();
  requestAnimationFrame(() => ${statement});
}).observe(document, { childList: true, subtree: true })`;

const ANNOUNCE_FIRST_ROW = `if (parent !== window) ${atFirstRow("parent.postMessage('first row', '*')")}`;

/** A parent that answers at once, in a new browser profile: nothing is cached and no connection is open. */
export async function openParent({ browser, parentUrl, session }: Rig) {
  const page = await browser.newPage();
  await page.addInitScript(ANNOUNCE_FIRST_ROW);
  await page.goto(parentUrl);
  await page.evaluate(({ access_token, refresh_token }) => {
    addEventListener('message', ({ source, data }) => {
      if (data?.type === 'REQUEST_AUTH_SESSION')
        (source as Window).postMessage(
          { type: 'AUTH_SESSION', payload: { access_token, refresh_token } },
          '*',
        );
    });
  }, session);
  // A new profile starts processes in the background, which would compete with the first load.
  await new Promise((resolve) => setTimeout(resolve, 700));
  return page;
}

/** Milliseconds from inserting the frame to the frame's first paint with a row or a figure. */
export const loadFrame = (page: Page, url: string) =>
  page.evaluate(
    (src) =>
      new Promise<number>((resolve, reject) => {
        const startedAt = performance.now();
        const signal = AbortSignal.timeout(20_000);
        signal.addEventListener('abort', () => reject(new Error('No row appeared.')));
        addEventListener(
          'message',
          ({ data }) => {
            if (data === 'first row') resolve(performance.now() - startedAt);
          },
          { signal },
        );
        document.body.replaceChildren(
          Object.assign(document.createElement('iframe'), { src, width: 1200, height: 700 }),
        );
      }),
    url,
  );
