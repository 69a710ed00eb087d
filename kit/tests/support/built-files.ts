import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Platform } from '@/e2e/support/addresses';

const ASSETS = '/_next/';

/** The text of a built file, by its address's path. From disk: a response can no longer be read once its page has closed. */
export const builtText = ({ directory }: Platform, path: string) =>
  readFileSync(join(directory, '.next', decodeURIComponent(path.slice(ASSETS.length))), 'utf8');

/** Returns a function that gives the text of each built file that the page has asked for since. */
export function watchBuiltFiles(page: Page, platform: Platform) {
  const paths: string[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.startsWith(`${ASSETS}static/`)) paths.push(pathname);
  });
  return () => paths.map((path) => builtText(platform, path));
}
