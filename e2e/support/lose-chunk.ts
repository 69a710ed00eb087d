import type { Frame } from '@playwright/test';

export const LOST_CHUNK_ERRORS = [/404.*gone\.js/, /Refused to execute script.*gone\.js/];

/** Asks for a chunk that is gone, as a lazy part would after a deployment, and waits for the page load that follows. */
export async function loseChunk(frame: Frame) {
  await frame.evaluate(() => {
    const script = Object.assign(document.createElement('script'), { src: '/_next/static/chunks/gone.js' });
    document.head.append(script);
  });
  await frame.waitForFunction(() => globalThis.frameReload?.handover?.builds.length);
}
