import { expect, journeyTest as test, LEAVE } from '../modules/plant-desk';

const PAGE = '/leave-requests';

// A journey, because which names are asked for together depends on how Next joins the lazy scripts.
test('a list reads its names in one request, marks who has left, and filters by "Me"', async ({
  openModule,
  organization,
  sessions: { alpha, both, member },
  page,
}) => {
  const marked = await organization.addPerson('<b>Bold</b>');
  const people = [alpha.user, both.user, member.user, marked];
  await organization.insert(
    LEAVE,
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
