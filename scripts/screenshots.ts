import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { command } from '../dev/command';
import { startSimulator } from '../dev/gateway/simulator';
import { DATABASE_DIR, FILES_DIR } from '../dev/local-settings';
import { chooseAppearance } from '../e2e/support/appearance';
import { browserOptions } from '../e2e/support/browser';
import { copyModule } from '../e2e/support/build';
import { startPlatform } from '../e2e/support/platform';
import { formatFiles, readJsonFile, toJson, writeFiles } from './project/files';

const FOLDER = 'public/listing';
// Long enough for live charts to have something to draw.
const LIVE_MS = 12_000;

const help = `
npm run screenshots

Builds the module, opens each tab in the local Shell on a copy of the local database (npm run db:seed fills it),
saves the pictures in ${FOLDER}/, and lists them in module.json.`;

async function takePictures(page: Page, shellUrl: string, isListening: () => boolean) {
  const app = page.frameLocator('iframe');
  const paths: string[] = [];
  async function save(name: string) {
    paths.push(`${FOLDER}/${name}.png`);
    await page.mouse.move(0, 0);
    await page.locator('iframe').screenshot({ path: paths.at(-1), animations: 'disabled' });
  }
  async function open(href: string) {
    await page.goto(`${shellUrl}/?${new URLSearchParams({ page: href })}`);
    await page.getByRole('button', { name: 'Logs' }).click();
    await app.locator('h1').first().waitFor();
    // Given as text, it would be run by `eval`, which the module's content policy forbids.
    await page
      .frames()[1]!
      .waitForFunction(() => shellBridge.store.get().user && !document.querySelector('[aria-busy=true]'));
    await new Promise((resolve) => setTimeout(resolve, 1000));
    if (isListening()) await new Promise((resolve) => setTimeout(resolve, LIVE_MS));
  }

  await open('/');
  const hrefs = await app
    .locator('header nav a')
    .evaluateAll((tabs) => tabs.map((tab) => tab.getAttribute('href')!));
  for (const href of new Set(hrefs)) {
    await open(href);
    await save(href.slice(1).replace(/\W/g, '-') || 'home');
  }
  await open('/');
  await chooseAppearance(app, 'Switch to the light theme');
  await chooseAppearance(app, 'Polski');
  await save('home-light-pl');
  return paths;
}

/** A copy, because `npm run dev` may have the database open. Without one, the pictures show the seeds' rows. */
function copyLocalData(directory: string) {
  if (!existsSync(DATABASE_DIR)) return undefined;
  const copy = { database: join(directory, '.local/database'), files: join(directory, '.local/files') };
  cpSync(DATABASE_DIR, copy.database, { recursive: true });
  if (existsSync(FILES_DIR)) cpSync(FILES_DIR, copy.files, { recursive: true });
  return copy;
}

await command({ help }, async () => {
  const manifest = readJsonFile('module.json');
  console.log('Building the module…');
  const directory = copyModule('screenshots');
  const { platform, gateway, close } = await startPlatform(directory, copyLocalData(directory));
  const stopSimulator = startSimulator(gateway.bus);
  const browser = await chromium.launch(browserOptions());
  try {
    // The frame is then 1280 × 800.
    const page = await browser.newPage({ viewport: { width: 1492, height: 852 }, locale: 'en-US' });
    const isListening = () => gateway.status().sockets.some(({ channels }) => channels.includes('telemetry'));
    const taken = await takePictures(page, platform.shellUrl, isListening);
    const listing = {
      ...manifest.listing,
      screenshots: [...new Set([...(manifest.listing?.screenshots ?? []), ...taken])],
    };
    writeFiles(await formatFiles(new Map([['module.json', toJson({ ...manifest, listing })]])));
    console.log(taken.map((path) => `Wrote ${path}`).join('\n'));
  } finally {
    stopSimulator();
    await browser.close();
    await close();
  }
});
