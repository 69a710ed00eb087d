import { expect } from '@/e2e/support/routes';
import { routeTest as test } from '../modules/example';
import { eventsOf, followJob, startImport } from '../support/importing';

test('another organization’s job is a 404, even for a member of both', async ({
  platform,
  organization,
  otherOrganization,
  sessions,
  request,
}) => {
  const [job] = await organization.insert('mymodule_jobs', [{ kind: 'import-items', total: 1 }]);
  const headers = otherOrganization.headers(sessions.both);
  for (const id of [job.id, 'nonsense']) {
    expect((await request.get(eventsOf(platform.moduleUrl, id), { headers })).status()).toBe(404);
    expect((await request.delete(`${platform.moduleUrl}/api/jobs/${id}`, { headers })).status()).toBe(404);
  }
  expect(await organization.rows('mymodule_jobs')).toEqual([job]);
});

test('POST /api/jobs checks the input, and a step that the database refuses fails the job', async ({
  platform,
  organization,
  request,
}) => {
  const start = async (data) =>
    (await request.post(`${platform.moduleUrl}/api/jobs`, { headers: organization.headers(), data })).json();
  expect((await start({ kind: 'nope', items: [] })).message).toContain('kind must name a job');
  expect((await start({ kind: 'import-items', items: [7] })).message).toContain('items.0');

  const { id } = await start({
    kind: 'import-items',
    items: [{ name: '', serial_number: null, location: null, cost: null, installed_on: null }],
  });
  const events = await followJob(eventsOf(platform.moduleUrl, id), organization.headers);
  expect(events.at(-1)).toMatchObject({
    name: 'error',
    data: { written: 0, message: expect.stringContaining('name_check') },
  });
});

test('a step that never finishes is given up', async ({ platform, organization }) => {
  const [{ id }] = await organization.insert('mymodule_jobs', [
    { kind: 'import-items', total: 1, attempts: 8 },
  ]);
  const events = await followJob(eventsOf(platform.moduleUrl, id), organization.headers);
  expect(events.at(-1)).toMatchObject({
    name: 'error',
    data: { message: expect.stringContaining('8 times') },
  });
});

test('the example’s own route lists a column that is only a guess, where the generic one asks', async ({
  platform,
  organization,
}) => {
  const body = 'Name,Shipping cost,Delivery date\nDrill,5,2026-01-02\nSaw,5,2026-01-02,stray';
  const post = async (path) =>
    (
      await fetch(platform.moduleUrl + path, { method: 'POST', headers: organization.headers(), body })
    ).json();
  expect((await post('/api/tables/mymodule_items/import')).code).toBe('ambiguous_columns');
  expect((await post('/api/items/import')).ignoredColumns).toEqual(['Shipping cost', 'Delivery date']);
  await expect.poll(() => organization.rows('mymodule_items')).toMatchObject([{ name: 'Drill', cost: null }]);
});

test('an export has every row of this organization alone, and imports back unchanged', async ({
  platform,
  organization,
  otherOrganization,
  sessions,
}) => {
  const rows = Array.from({ length: 2500 }, (_, index) => ({
    name: `=SUM(${index})`,
    serial_number: `00${index}`,
    location: 'Hala "A";\nŁódź',
    cost: index - 0.25,
    installed_on: '2026-01-02',
  }));
  await organization.insert(
    'mymodule_items',
    rows.map((row) => ({ ...row, created_at: '2026-01-01T00:00:00.123456Z' })),
  );
  await otherOrganization.insert('mymodule_items', [{ name: 'Theirs' }]);
  const file = await (
    await fetch(`${platform.moduleUrl}/api/items/export?locale=pl`, {
      headers: organization.headers(sessions.both),
    })
  ).text();
  expect(file).not.toContain('Theirs');

  const id = await startImport(platform.moduleUrl, otherOrganization.headers(), file);
  await followJob(eventsOf(platform.moduleUrl, id), otherOrganization.headers);
  const copies = (await otherOrganization.rows('mymodule_items', 'cost')).filter(
    ({ name }) => name !== 'Theirs',
  );
  expect(copies).toMatchObject(rows);
});
