import { componentTest as test, expect } from '../modules/plant-desk';

const TABLE = 'mymodule_leave_requests';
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
  expect(await organization.rows(TABLE)).toMatchObject([
    { employee_id: member.user.id, approver_id: alpha.user.id },
  ]);
});

test('a list reads its names in one request, marks who has left, and filters by "Me"', async ({
  openModule,
  organization,
  sessions: { alpha, both, member },
  page,
}) => {
  const marked = await organization.addPerson('<b>Bold</b>');
  const people = [alpha.user, both.user, member.user, marked];
  await organization.insert(
    TABLE,
    people.map(({ id }, index) => ({ reason: `Leave ${index}`, employee_id: id })),
  );
  await organization.removeMember(both.user);
  const requests = [];
  page.on('request', (request) => request.url().includes('/api/people') && requests.push(request.url()));

  let app = await openModule({ page: PAGE });
  for (const name of ['Alpha Admin', 'Shared Member (former member)', 'Alpha Member', '<b>Bold</b>'])
    await expect(app.getByRole('cell', { name, exact: true })).toBeVisible();
  expect(requests).toHaveLength(1);

  await app.getByRole('button', { name: 'Filters' }).click();
  await app.getByRole('combobox', { name: 'Employee' }).click();
  await app.getByRole('option', { name: /^Me / }).click();
  await expect(app.getByRole('link', { name: /^Leave \d/ })).toHaveText(['Leave 0']);

  app = await openModule({ page: `${PAGE}?employee_id=me&q=leave` });
  await expect(app.getByRole('link', { name: /^Leave \d/ })).toHaveText(['Leave 0']);
  await expect(app.getByRole('combobox', { name: 'Employee' })).toHaveValue('Me');
});
