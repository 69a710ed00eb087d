import { ASSETS, expect, routeTest as test } from '../modules/generated';

test('the tests’ colleague writes as a member, and a write that misses fails the test', async ({
  colleague,
  sessions,
}) => {
  expect(await colleague.add('mymodule_remarks', { title: 'Mine' })).toMatchObject({
    created_by: sessions.both.user.id,
  });
  await expect(colleague.add('mymodule_prices', { name: 'Only for admins' })).rejects.toMatchObject({
    status: 403,
  });
  await expect(colleague.change(ASSETS, { id: crypto.randomUUID() }, { room: 'Roof' })).rejects.toThrow(
    'no such row',
  );
});
