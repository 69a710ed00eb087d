import { routeTest as test, expect, WORK } from '../modules/plant-desk';

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

const titlesIn = async (organization) => (await organization.rows(WORK)).map(({ title }) => title).sort();

test('the nightly check reminds once, after as many days as the admin has chosen', async ({
  organization,
  sessions,
  runSchedule,
}) => {
  const assignee_id = sessions.member.user.id;
  await organization.insert(WORK, [
    { title: 'Leak', due_on: daysAgo(7), assignee_id },
    { title: 'Paint', due_on: daysAgo(1), assignee_id: null },
  ]);
  await runSchedule('reminders');
  await runSchedule('reminders');
  expect(await titlesIn(organization)).toEqual(['Leak', 'Paint', 'Reminder: Leak']);
  expect(await organization.rows(WORK)).toContainEqual(
    expect.objectContaining({ title: 'Reminder: Leak', assignee_id }),
  );

  await organization.insert('mymodule_settings', [{ remind_after_days: 1 }]);
  await runSchedule('reminders');
  expect(await titlesIn(organization)).toEqual(['Leak', 'Paint', 'Reminder: Leak', 'Reminder: Paint']);
});
