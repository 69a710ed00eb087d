import { readFileSync } from 'node:fs';
import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';

/** Picks a file on a list, and gives the dialog that previews it. */
export async function pickFile(app: FrameLocator, content: string | Buffer, name = 'rows.csv') {
  // The list's tools load after its rows.
  await expect(app.getByRole('button', { name: /^(Import|Importuj)$/ })).toBeVisible();
  await app
    .locator('input[type=file][hidden]')
    .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
  return app.getByRole('dialog');
}

/** Picks a file, and accepts its preview as it is. */
export async function importFile(app: FrameLocator, content: string | Buffer, name?: string) {
  const dialog = await pickFile(app, content, name);
  await expect(dialog.getByRole('status')).toContainText('To add', { timeout: 30_000 });
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(dialog).toHaveCount(0, { timeout: 30_000 });
}

export async function downloaded(page: Page, button: Locator) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path());
}
