import { gatewayOf, openSocket } from '@/e2e/support/gateway';
import { button, journeyTest as test, expect, WORK } from '../modules/plant-desk';
import { checkBuiltTypes } from '../support/type-check';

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

test('the Shell lists the docs’ schedule and runs it, and history names it', async ({
  platform,
  page,
  organization,
  openModule,
}) => {
  await organization.insert(WORK, [
    { title: 'Leak', due_on: '2020-01-01' },
    { title: 'Paint', due_on: '2999-01-01' },
  ]);
  await page.goto(`${platform.shellUrl}/admin/schedules`);
  const listed = page.getByRole('listitem').filter({ hasText: 'overdue-work' });
  await expect(listed).toContainText('Never');
  await button(listed, 'Run now').click();
  await expect(listed).toContainText(/for \d+ organizationsRun now/);

  const app = await openModule({ page: '/work-orders' });
  await app.getByRole('link', { name: 'Overdue: Leak' }).click();
  await expect(app.getByRole('region', { name: 'History' })).toContainText('overdue-work (schedule)');
  expect(await organization.rows(WORK)).toHaveLength(3);
});

test('the tutorial’s code has no type error', async ({ platform }) => {
  expect(await checkBuiltTypes(platform.directory)).toBe('');
});
