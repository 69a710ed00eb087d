import { stop } from '@/dev/next-process';
import { freePorts } from '@/dev/ports';
import { serveModule } from '@/e2e/support/build';
import { expect } from '@/e2e/support/fixtures';
import { signIn } from '@/e2e/support/supabase';
import { journeyTest as base } from '../modules/example';
import { csvOf, eventsOf, followJob, isMidway, startImport } from '../support/importing';

const ROWS = 20_000;

const test = base.extend({
  /** A second instance of the same build. */
  async instance({ platform }, use) {
    const [port] = await freePorts(1);
    const server = await serveModule(platform.directory, port);
    await use({ url: `http://127.0.0.1:${port}` });
    await stop(server, 'SIGKILL');
  },
});

async function expectEachRowOnce(organization, events) {
  expect(events.filter(({ name }) => name !== 'progress')).toMatchObject([
    { name: 'done', data: { written: ROWS } },
  ]);
  const names = (await organization.rows('mymodule_items')).map(({ name }) => name);
  expect([names.length, new Set(names).size]).toEqual([ROWS, ROWS]);
  expect(await organization.rows('mymodule_job_steps', 'position')).toEqual([]);
}

test('two streams on two instances apply every row once', async ({ instance, platform, organization }) => {
  const id = await startImport(platform.moduleUrl, organization.headers(), csvOf(ROWS));
  const [first, second] = await Promise.all(
    [platform.moduleUrl, instance.url].map((url) => followJob(eventsOf(url, id), organization.headers)),
  );
  expect([first.some(isMidway), second.some(isMidway), second.at(-1).name]).toEqual([true, true, 'done']);
  await expectEachRowOnce(organization, first);
});

test('tokens that expire in mid-import lose nothing', async ({ platform, organization, request }) => {
  const headersFor = async (seconds) =>
    organization.headers(await signIn(platform.supabaseUrl, 'alpha', seconds));
  const first = await headersFor(3);
  const id = await startImport(platform.moduleUrl, first, csvOf(ROWS));
  const status = async () =>
    (await request.get(`${platform.moduleUrl}/api/session`, { headers: first })).status();
  await expect.poll(status, { intervals: [100] }).toBe(401);
  expect((await organization.rows('mymodule_jobs'))[0].status).toBe('running');
  await expectEachRowOnce(
    organization,
    await followJob(eventsOf(platform.moduleUrl, id), () => headersFor(3)),
  );
});

test('a cancel from another instance reports exactly what was written', async ({
  instance,
  platform,
  organization,
  request,
}) => {
  const id = await startImport(platform.moduleUrl, organization.headers(), csvOf(ROWS));
  let answer;
  const events = await followJob(eventsOf(platform.moduleUrl, id), organization.headers, async (event) => {
    if (isMidway(event))
      answer ??= await (
        await request.delete(`${instance.url}/api/jobs/${id}`, { headers: organization.headers() })
      ).json();
  });
  expect(events.at(-1)).toEqual({ name: 'cancelled', data: answer });
  expect(answer.written).toBeLessThan(ROWS);
  expect(await organization.rows('mymodule_items')).toHaveLength(answer.written);
  expect(await organization.rows('mymodule_job_steps', 'position')).toEqual([]);
});

test('one Idempotency-Key makes one job, which finishes with nobody watching', async ({
  platform,
  organization,
}) => {
  const start = (body) =>
    startImport(platform.moduleUrl, { ...organization.headers(), 'Idempotency-Key': 'once' }, body);
  expect(new Set(await Promise.all([1, 2, 3].map(() => start(csvOf(1200))))).size).toBe(1);
  await expect(start(csvOf(5))).rejects.toThrow('409');
  await expect
    .poll(() => organization.rows('mymodule_jobs'))
    .toMatchObject([{ status: 'done', written: 1200 }]);
});

test('a file over 4 MB is refused before it has all been sent', async ({ platform, organization }) => {
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.alloc(4_300_000, 'a')),
  });
  const response = await fetch(`${platform.moduleUrl}/api/items/import`, {
    method: 'POST',
    headers: organization.headers(),
    body,
    duplex: 'half',
  });
  expect([response.status, (await response.json()).message]).toEqual([413, 'The request body is over 4 MB.']);
});
