import { ASSETS, routeTest as base, expect } from '../modules/generated';

/** The two routes, as a script would use them. */
const test = base.extend({
  async routes({ platform, organization }, use) {
    const ask = (path, init = {}, headers = organization.headers()) =>
      fetch(`${platform.moduleUrl}/api/${path}`, { ...init, headers });

    async function follow(started, headers) {
      const { id, message } = await started.json();
      expect([started.status, message]).toEqual([202, undefined]);
      const lines = (await (await ask(`jobs/${id}/events`, {}, headers)).text()).split('\n');
      const summary = JSON.parse(lines.findLast((line) => line.startsWith('data:')).slice('data:'.length));
      const steps = await organization.rows('mymodule_job_steps', 'position');
      return { ...summary, report: steps.flatMap((step) => (step.job_id === id && step.report) || []) };
    }

    await use({
      ask,
      follow,
      import: async (path, body, headers) =>
        follow(await ask(`tables/mymodule_${path}`, { method: 'POST', body }, headers), headers),
      export: async (path, headers) =>
        Buffer.from(await (await ask(`tables/mymodule_${path}`, {}, headers)).arrayBuffer()),
    });
  },
});

const reasons = ({ report }) => report.map(({ line, reason }) => [line, reason]);

test('rows keep the file’s order over several steps, and a duplicate holds up no other row', async ({
  routes,
  organization,
}) => {
  const codes = Array.from({ length: 1300 }, (_, index) => `C${(index * 7919) % 1300}`);
  const outcome = await routes.import(
    'assets/import',
    ['Code', ...codes.toSpliced(700, 0, codes[3])].join('\n'),
  );
  expect([outcome.written, reasons(outcome)]).toEqual([1300, [[702, 'duplicate']]]);
  expect((await organization.rows(ASSETS, 'created_at')).map(({ code }) => code)).toEqual(codes);
  const lines = String(await routes.export('assets/export'))
    .trim()
    .split('\r\n');
  expect(lines.map((line) => line.split(',')[0])).toEqual(['Code', ...codes.map((code) => `"${code}"`)]);
});

test('references go by name: an unknown or doubled one is reported by line, and another organization’s is unknown', async ({
  routes,
  orders,
  organization,
  otherOrganization,
  sessions,
}) => {
  await otherOrganization.insert(ASSETS, [{ code: 'THEIRS' }, { code: 'PUMP-1' }]);
  await orders.add({ title: 'Twin' }, { title: 'Twin' });
  const file =
    'Title,Asset,Follows\nFirst one,PUMP-1,N/A\nSecond,PUMP-1,First one\nThird,THEIRS,\nFourth,PUMP-1,Twin';
  const outcome = await routes.import('work_orders/import', file, organization.headers(sessions.both));
  expect(reasons(outcome)).toEqual([
    [4, 'unknown_name'],
    [5, 'ambiguous_name'],
  ]);
  const [first, second] = (await orders.stored()).slice(2);
  expect([first.follows_id, second.follows_id]).toEqual([null, first.id]);
  await routes.import('work_orders/import', 'Title,Asset,Follows\nFifth,pump-1,First\u00a0one');
  expect((await orders.stored()).at(-1)).toMatchObject({ title: 'Fifth', follows_id: first.id });
});

for (const format of ['csv', 'xlsx']) {
  for (const locale of ['en', 'pl']) {
    test(`every type goes out as ${format} in ${locale}, and comes back unchanged`, async ({
      routes,
      orders,
    }) => {
      const [twin] = await orders.add({ title: 'Twin' }, { title: 'Twin' });
      const row = {
        title: '+48 "Łódź"; 007',
        asset_id: orders.asset.id,
        status: 'done',
        due_on: '2026-02-01',
        notes: '@two\nlines',
        priority: -1250,
        cost: 1.25,
        started_at: '2026-10-25T00:30:00+00:00',
        urgent: false,
        follows_id: twin.id,
      };
      await orders.add(row);
      const options = `zone=Europe/Warsaw&locale=${locale}`;
      const file = await routes.export(`work_orders/export?status=done&format=${format}&${options}`);
      expect(await routes.import('work_orders/import?zone=Europe/Warsaw&update=', file)).toMatchObject({
        written: 1,
        report: [],
      });
      expect((await orders.stored()).slice(2)).toMatchObject([row, row]);
    });
  }
}

test('an update changes the file’s columns alone, in this organization alone', async ({
  routes,
  organization,
  otherOrganization,
  sessions,
}) => {
  const pump = { code: 'PUMP-1', room: 'Cellar', weight: 5 };
  await organization.insert(ASSETS, [pump]);
  await otherOrganization.insert(ASSETS, [pump]);
  const headers = organization.headers(sessions.both);
  const outcome = await routes.import(
    'assets/import?update=code',
    'Code,Room\nPUMP-1,Roof\nPUMP-1,Yard',
    headers,
  );
  expect(reasons(outcome)).toEqual([[3, 'duplicate']]);
  expect(await organization.rows(ASSETS)).toMatchObject([{ ...pump, room: 'Roof' }]);
  expect(await otherOrganization.rows(ASSETS)).toMatchObject([pump]);
  expect(String(await routes.export('assets/export', headers))).not.toContain('Cellar');
});

test('a job’s own items cannot move a row to another organization', async ({
  routes,
  orders,
  organization,
  otherOrganization,
  sessions,
}) => {
  const $values = { code: 'PUMP-1', room: 'Roof', organization_id: otherOrganization.id };
  const body = JSON.stringify({ kind: 'import-assets', items: [{ $line: 2, $key: 'code', $values }] });
  const headers = { ...organization.headers(sessions.both), 'Content-Type': 'application/json' };
  await routes.follow(await routes.ask('jobs', { method: 'POST', body }, headers), headers);
  expect(await organization.rows(ASSETS)).toMatchObject([{ id: orders.asset.id, room: 'Roof' }]);
});

test('what cannot be done is refused by name, and nothing is written', async ({
  routes,
  orders,
  organization,
}) => {
  const refusal = async (path, body) => {
    const response = await routes.ask(`tables/mymodule_${path}`, body && { method: 'POST', body });
    return `${response.status} ${(await response.json()).message}`;
  };
  expect(await refusal('jobs/export')).toBe('404 This module defines no table of that name.');
  expect(await refusal('assets/export?format=pdf')).toBe('400 format must be csv or xlsx.');
  expect(await refusal('work_orders/export?status=lost')).toMatch(/^400 The filter on status/);
  expect(await refusal('assets/import?update=room', 'Code\nA')).toBe(
    '400 update must be id, or a unique column: code.',
  );
  expect(await refusal('work_orders/import', 'Title\nA')).toMatch(/^400 .*Asset/i);
  expect(await refusal('work_orders/import', 'Title,Asset,Due on\nA,PUMP-1,01/02/2026')).toMatch(
    /^400 .*01\/02\/2026/,
  );
  expect((await routes.ask(`tables/${ASSETS}/export`, {}, {})).status).toBe(401);
  expect([await orders.stored(), await organization.rows('mymodule_jobs')]).toEqual([[], []]);
});
