import type { Page } from '@playwright/test';

declare global {
  var heard: unknown[];
}

/** A parent at `origin` with no Shell in it. It frames `url`, records what it hears, and sends what it is given. */
export async function openBareParent(page: Page, origin: string, url: string) {
  // With any route set, the browser asks for no favicon.
  await page.route('**/favicon.ico', (route) => route.abort());
  // Any plain document of the Shell, or of the module, will do.
  await page.goto(origin + (origin.includes('localhost') ? '/dev/config' : '/api/health'));
  await page.evaluate(
    (src) =>
      new Promise((resolve) => {
        window.heard = [];
        addEventListener('message', ({ source, data }) => source === frames[0] && heard.push(data));
        const frame = Object.assign(document.createElement('iframe'), {
          src,
          width: 1000,
          height: 600,
          onload: resolve,
        });
        document.body.replaceChildren(frame);
      }),
    url,
  );

  return {
    app: page.frameLocator('iframe >> nth=0'),
    heard: () => page.evaluate(() => heard),
    send: (message: unknown) => page.evaluate((data) => frames[0]!.postMessage(data, '*'), message),

    /** Sends from another frame of the same, trusted origin. */
    async sendFromSibling(message: unknown) {
      await page.evaluate(() => void document.body.append(document.createElement('iframe')));
      await page
        .frames()
        .at(-1)!
        .evaluate((data) => parent.frames[0]!.postMessage(data, '*'), message);
    },

    /** Resolves once the module has been handed everything sent so far. */
    async delivered() {
      const frame = page.mainFrame().childFrames()[0]!;
      const marker = await frame.evaluateHandle(() => ({
        seen: new Promise((resolve) =>
          addEventListener('message', ({ data }) => data === 'marker' && resolve(true)),
        ),
      }));
      await page.evaluate(() => frames[0]!.postMessage('marker', '*'));
      await marker.evaluate(({ seen }) => seen);
    },
  };
}
