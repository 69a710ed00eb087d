import { componentTest as test, expect, LEAVE } from '../modules/plant-desk';

const PAGE = '/leave-requests';

test('a form starts with the user, picks by keyboard, and says so when the chosen person has just left', async ({
  openModule,
  organization,
  sessions: { alpha, member, viewer },
  allowErrors,
}) => {
  allowErrors(/409/);
  const app = await openModule({ page: PAGE, user: 'member' });
  const dialog = app.getByRole('dialog');
  const approver = dialog.getByRole('combobox', { name: 'Approver' });
  await app.getByRole('button', { name: 'Add' }).click();
  await expect(dialog.getByRole('combobox', { name: 'Employee' })).toHaveValue('Alpha Member');
  await dialog.getByLabel('Reason').fill('Holiday');
  await approver.fill('view');
  await expect(dialog.getByRole('option')).toHaveText([`Alpha Viewer ${viewer.user.email}`]);
  await approver.press('Enter');
  await expect(approver).toHaveValue('Alpha Viewer');

  await organization.removeMember(viewer.user);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('alert')).toHaveText(/Approver is not a member of the organization/);

  // A whole email needs no click.
  await approver.fill(alpha.user.email);
  await approver.press('Tab');
  await expect(approver).toHaveValue('Alpha Admin');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(app.getByRole('row', { name: /Holiday/ })).toContainText(
    /Alpha Member.*Alpha Admin.*Alpha Member/,
  );
  expect(await organization.rows(LEAVE)).toMatchObject([
    { employee_id: member.user.id, approver_id: alpha.user.id },
  ]);
});
