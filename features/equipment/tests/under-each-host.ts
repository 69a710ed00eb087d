import { expect, type FrameLocator } from '@playwright/test';
import { importFile } from '@/e2e/support/transfer';

/**
 * The suite of each other host runs this. `leaveAndReturn` has the Shell remove the frame and load it again, and
 * `deploy` has the frame reload itself, as for a new version.
 */
export default async function walkThroughEquipment(
  app: FrameLocator,
  leaveAndReturn: () => Promise<void>,
  deploy: () => Promise<void>,
) {
  await app.getByRole('button', { name: 'Add equipment' }).click();
  await app.getByLabel('Name', { exact: true }).fill('Typed in');
  await app.getByRole('button', { name: 'Save' }).click();
  await expect(app.getByRole('dialog')).toHaveCount(0);
  await importFile(app, 'name\nImported');
  await app.getByRole('link', { name: 'Imported', exact: true }).click();
  await expect(app.getByRole('heading', { name: 'Imported' })).toBeVisible();
  await app.getByRole('button', { name: 'Edit', exact: true }).click();
  await app.getByLabel('Location', { exact: true }).fill('Cellar');
  await deploy();
  await expect(app.getByLabel('Location', { exact: true })).toHaveValue('Cellar');
  await app.getByRole('button', { name: 'Save' }).click();
  await expect(app.getByRole('dialog')).toHaveCount(0);
  await app.getByRole('link', { name: 'Live' }).click();
  await expect(app.getByText('Live events are off')).toBeVisible();

  await leaveAndReturn();
  await expect(app.locator('tbody [data-part=name]')).toHaveText(['Imported', 'Typed in']);
}
