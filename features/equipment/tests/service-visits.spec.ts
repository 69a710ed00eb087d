import { expect, test } from '@/e2e/support/components';
import { fillForm } from '@/e2e/support/forms';

const TABLE = 'mymodule_service_visits';

test('Service visits: add a row, open its page, and delete it', async ({ openModule, organization }) => {
  const app = await openModule({ page: '/service-visits' });
  const dialog = app.getByRole('dialog');
  await app.getByRole('button', { name: 'Add visit' }).click();
  const values = await fillForm(dialog, TABLE, organization, { under_warranty: false });
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toHaveCount(0);
  const rows = await organization.rows(TABLE);
  expect(rows).toMatchObject([values]);

  await app.locator(`a[href$="/${rows[0].id}"]`).click();
  await app.getByRole('button', { name: 'Delete', exact: true }).click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(app.getByText('No visits yet')).toBeVisible();
  expect(await organization.rows(TABLE)).toEqual([]);
});
