import { expect } from '@/e2e/support/fixtures';
import { downloaded, importFile, pickFile } from '@/e2e/support/transfer';
import { journeyTest as test } from '../modules/example';
import { csvOf } from '../support/importing';

const progress = async (app) => Number(await app.getByRole('progressbar').getAttribute('value'));

test('progress moves, and goes on in a reloaded frame while tokens expire', async ({ openModule, page }) => {
  const app = await openModule();
  await importFile(app, csvOf(50_000));
  await expect.poll(() => progress(app), { intervals: [50], timeout: 30_000 }).toBeGreaterThan(0);
  const before = await progress(app);

  // Only now: the upload is one request, and on a slow machine it outlasts so short a token.
  await page.getByLabel('Short-lived tokens').check();
  await page.getByRole('button', { name: 'Reload frame' }).click();
  await expect.poll(() => progress(app), { intervals: [50], timeout: 30_000 }).toBeGreaterThan(before);
  await expect(app.getByText('Imported: 50,000. Rejected: 0.')).toBeVisible({ timeout: 60_000 });
  await expect(app.getByText('1–50 of 10,000+')).toBeVisible();
});

test('cancel says what was written', async ({ openModule, organization }) => {
  const app = await openModule();
  await importFile(app, csvOf(50_000));
  await app.getByRole('region', { name: 'Import' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(app.getByText('Import cancelled')).toBeVisible();
  const { length } = await organization.rows('mymodule_items');
  await expect(
    app.getByText(`Imported: ${length.toLocaleString('en')}. Rejected: 0. Not reached:`),
  ).toBeVisible();
});

test('an open question is asked; rejected rows are reported, also after a reload; the export downloads', async ({
  openModule,
  organization,
  page,
}) => {
  const app = await openModule();
  const dialog = await pickFile(
    app,
    'Nazwa;Data instalacji;Uwagi\n@Drill;01/02/2026;x\n;01/02/2026\nSaw;never',
  );
  await expect(dialog.getByText('Which date is “01/02/2026”?')).toBeVisible();
  await dialog.getByRole('button', { name: 'Day first: Feb 1, 2026' }).click();
  await expect(dialog.getByRole('status')).toHaveText('To add: 1 Rejected: 2');
  await expect(dialog.getByText('Left out, though they hold data: Uwagi')).toBeVisible();
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(app.getByText('Imported: 1. Rejected: 2.')).toBeVisible();

  await page.getByRole('button', { name: 'Reload frame' }).click();
  const report = app.getByRole('region', { name: 'Import' });
  await expect(report.getByRole('row')).toHaveText([
    /Line.*Reason/,
    /3Name.*A required value is missing/,
    /4Installed on.*never.*Not a date/,
  ]);
  await report.getByRole('button', { name: 'Close' }).click();
  await expect(report).toHaveCount(0);

  const [{ id }] = await organization.rows('mymodule_items');
  await app.getByRole('button', { name: 'Export' }).click();
  expect(String(await downloaded(page, app.getByRole('button', { name: 'CSV' })))).toBe(
    `\uFEFFName,Serial number,Location,Cost,Installed on,ID\r\n"'@Drill",,,,2026-02-01,"${id}"\r\n`,
  );
});
