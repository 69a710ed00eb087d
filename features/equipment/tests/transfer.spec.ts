import { readFileSync } from 'node:fs';
import { expect, test } from '@/e2e/support/fixtures';
import { csvOf, pick } from './importing';

const progress = async (app) => Number(await app.getByRole('progressbar').getAttribute('value'));

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('progress moves, and goes on in a reloaded frame while tokens expire', async ({ openModule, page }) => {
  const app = await openModule({ faults: ['short-lived'] });
  await pick(app, csvOf(50_000));
  await expect.poll(() => progress(app), { intervals: [50], timeout: 30_000 }).toBeGreaterThan(0);
  const before = await progress(app);

  await page.getByRole('button', { name: 'Reload frame' }).click();
  await expect.poll(() => progress(app), { intervals: [50], timeout: 30_000 }).toBeGreaterThan(before);
  await expect(app.getByText('Imported: 50,000. Rejected: 0.')).toBeVisible({ timeout: 60_000 });
  await expect(app.getByText('1–50 of 50,000')).toBeVisible();
});

test('cancel says what was written', async ({ openModule, organization }) => {
  const app = await openModule();
  await pick(app, csvOf(50_000));
  await app.getByRole('button', { name: 'Cancel' }).click();
  await expect(app.getByText('Import cancelled')).toBeVisible();
  const { length } = await organization.rows('mymodule_items');
  await expect(
    app.getByText(`Imported: ${length.toLocaleString('en')}. Rejected: 0. Not reached:`),
  ).toBeVisible();
});

test('an open question is asked; rejected rows are reported, also after a reload; the export downloads', async ({
  openModule,
  page,
  allowErrors,
}) => {
  allowErrors(/400.*import/);
  const app = await openModule();
  await pick(app, 'PK\x03\x04');
  await expect(app.getByText('an Excel workbook (xlsx)')).toBeVisible();

  await pick(app, 'Nazwa;Data instalacji;Uwagi\n@Drill;01/02/2026;x\n;01/02/2026\nSaw;never');
  await expect(app.getByText('Line 2: “01/02/2026” could be day-first or month-first')).toBeVisible();
  await app.getByRole('button', { name: 'The day' }).click();
  await expect(app.getByText('Columns left out: Uwagi')).toBeVisible();
  await expect(app.getByRole('cell', { name: 'Feb 1, 2026' })).toBeVisible();

  await page.getByRole('button', { name: 'Reload frame' }).click();
  const report = app.getByRole('region', { name: 'Import CSV' });
  await expect(report.getByRole('cell')).toHaveText([
    '3',
    'Nazwa',
    'The name is empty',
    '4',
    'Data instalacji',
    'Not a date',
  ]);
  expect(await downloaded(page, report.getByRole('button', { name: 'Download' }))).toContain(
    '4,"Data instalacji","Not a date"',
  );
  await report.getByRole('button', { name: 'Close' }).click();
  await expect(report).toHaveCount(0);

  expect(await downloaded(page, app.getByRole('button', { name: 'Export' }))).toBe(
    `\uFEFFName,Serial number,Location,Cost,Installed on\r\n"'@Drill",,,,2026-02-01\r\n`,
  );
});
