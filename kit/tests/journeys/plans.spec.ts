import { ASSETS, journeyTest as test, expect, formIn, names } from '../modules/generated';
import { codes } from '../modules/limits';

test('at the limit a form keeps its text, names the limit and links to the plans', async ({
  openModule,
  organization,
  page,
  allowErrors,
}) => {
  allowErrors(/402/);
  await organization.insert(ASSETS, codes(5));
  const app = await openModule({ page: '/assets' });
  const { dialog, field, press } = formIn(app);
  await expect(names(app)).toHaveCount(5);
  const reloaded = page.waitForEvent('frameattached');
  await page.getByLabel('Plan').selectOption('free');
  await reloaded;

  await app.getByRole('button', { name: 'Add' }).click();
  await field('Code').fill('Sixth');
  await press('Save');
  await expect(dialog.getByRole('alert')).toContainText('Its limit of items is 5.');
  await expect(field('Code')).toHaveValue('Sixth');
  await press('See plans');
  await expect(page).toHaveURL(/\/admin\/modules\?/);
});
