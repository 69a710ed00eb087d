import { button, componentTest as test, expect } from '../modules/plant-desk';

const SETTINGS = 'mymodule_settings';
const DAYS = 'Remind after days';

test('the defaults hold until an admin saves, and then a page and a route have the new values', async ({
  openModule,
  context,
  organization,
  otherOrganization,
  platform,
  request,
  desk,
}) => {
  const hoursIn = async (asked) =>
    (await (await request.get(`${platform.moduleUrl}/api/reminder`, { headers: asked.headers() })).json())
      .hours;
  const tab = await context.newPage();
  const colleague = await openModule({ page: '/reminder', user: 'viewer', tab });
  await expect(colleague.getByRole('heading')).toHaveText('Reminders after 3 days');
  expect(await hoursIn(organization)).toBe(72);

  const app = await openModule({ page: '/settings' });
  await expect(app.getByLabel('Approval limit')).toHaveValue('500.00');
  expect(await organization.rows(SETTINGS)).toEqual([]);
  await app.getByLabel(DAYS).fill('');
  await button(app, 'Save').click();
  await expect(app.getByLabel(DAYS)).toHaveAttribute('aria-invalid', 'true');
  await button(app, 'Discard').click();
  await expect(app.getByLabel(DAYS)).toHaveValue('3');

  await app.getByRole('combobox', { name: 'Usual supplier' }).fill('Steel');
  await app.getByRole('option', { name: 'Steelworks' }).click();
  await app
    .getByLabel('Logo')
    .setInputFiles({ name: 'logo.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await expect(app.getByRole('button', { name: /^Remove/ })).toBeVisible();
  await app.getByLabel(DAYS).fill('5');
  await app.getByLabel(DAYS).press('Enter');
  await expect(app.getByText('Unsaved changes')).toHaveCount(0);
  await expect(app.getByLabel(DAYS)).toBeFocused();
  expect(await organization.rows(SETTINGS)).toMatchObject([
    {
      remind_after_days: 5,
      approval_limit: 500,
      usual_supplier_id: desk.order.supplier_id,
      logo: { name: 'logo.txt' },
    },
  ]);

  await expect(colleague.getByRole('heading')).toHaveText('Reminders after 5 days');
  expect([await hoursIn(organization), await hoursIn(otherOrganization)]).toEqual([120, 72]);
  await openModule({ page: '/settings', user: 'viewer', tab });
  await expect(colleague.getByText('Only an admin can change them.')).toBeVisible();
  await expect(colleague.getByRole('definition')).toHaveText(['5', 'Steelworks', '€500.00', 'logo.txt']);
  await expect(button(colleague, 'Save')).toHaveCount(0);
});

test('a first save keeps what another admin has saved meanwhile, and asks where both have changed a setting', async ({
  openModule,
  organization,
}) => {
  const app = await openModule({ page: '/settings' });
  await app.getByLabel(DAYS).fill('5');
  await organization.insert(SETTINGS, [{ remind_after_days: 7, approval_limit: 900 }]);
  await button(app, 'Save').click();
  await app.getByRole('button', { name: /mine/i }).click();
  await button(app, 'Save').click();
  await expect(app.getByText('Unsaved changes')).toHaveCount(0);
  expect(await organization.rows(SETTINGS)).toMatchObject([{ remind_after_days: 5, approval_limit: 900 }]);
});
