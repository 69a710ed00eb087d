import { expect, test } from '@/e2e/support/routes';

const VISITS = 'mymodule_service_visits';

test('an item whose last visit is done gets its next one planned, once', async ({
  organization,
  runSchedule,
}) => {
  const [mill, lathe] = await organization.insert('mymodule_items', [{ name: 'Mill' }, { name: 'Lathe' }]);
  await organization.insert(VISITS, [
    { item_id: mill.id, summary: 'Oil change', visited_on: '2026-01-01', status: 'done' },
    { item_id: lathe.id, summary: 'Belt', visited_on: '2026-01-02', status: 'done' },
    { item_id: lathe.id, summary: 'Belt', visited_on: '2026-03-01', status: 'planned' },
  ]);
  await runSchedule('plan-service-visits');
  await runSchedule('plan-service-visits');
  expect((await organization.rows(VISITS, 'visited_on')).slice(3)).toMatchObject([
    { item_id: mill.id, summary: 'Oil change', visited_on: '2026-06-30', status: 'planned' },
  ]);
});
