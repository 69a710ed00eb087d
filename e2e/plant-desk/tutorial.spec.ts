import { gatewayOf, openSocket } from '../support/gateway';
import { expect, test, WORK } from './desk';

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
const titlesIn = async (organization) => (await organization.rows(WORK)).map(({ title }) => title).sort();

test('the desk shows the live temperature, and an alert makes a work order unless only a viewer hears it', async ({
  openModule,
  organization,
  platform,
  sessions,
  context,
}) => {
  const gateway = gatewayOf(platform);
  const listening = (channel) =>
    expect.poll(
      async () => (await gateway.sockets()).filter(({ channels }) => channels.includes(channel)).length,
    );
  const alert = (id, device) => ({ subject: `alerts.${organization.id}.created`, data: { id, device } });

  const viewed = await openModule({ page: '/desk', user: 'viewer' });
  await listening('telemetry').toBe(1);
  await gateway.send(alert('a', 'Oven'), {
    subject: `telemetry.${organization.id}.cold-store`,
    data: { temperature: 3.96 },
  });
  await expect(viewed.getByText('4.0 °C', { exact: true })).toBeVisible();

  // The first tab stays the viewer's, so only the second listens.
  await openModule({ page: '/desk', user: 'member', tab: await context.newPage() });
  await listening('alerts').toBe(1);
  const colleague = await openSocket(platform.gatewayUrl, sessions.alpha, organization.id, ['modules']);
  await gateway.send(alert('b', 'Press'));
  await expect.poll(colleague.subjects).toEqual([expect.stringMatching(/\.work_orders\.changed$/)]);
  expect(await titlesIn(organization)).toEqual(['Check Press']);
  colleague.socket.close();
});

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
