import { csvOf, followJob, isMidway, startImport } from '../support/importing';
import { openSocket } from '@/e2e/support/gateway';
import { expect, test } from './cluster';

const ROWS = 30_000;

async function answers(cluster, organization) {
  const ask = async (path) => {
    const response = await fetch(cluster.url + path, { headers: organization.headers() });
    return `${response.status} ${(await response.json()).code}`;
  };
  return new Set(await Promise.all(['/api/session', '/api/db/mymodule_items', '/api/items/export'].map(ask)));
}

const FAULTS = {
  async 'both instances are killed and one comes back'({ instances }) {
    for (const instance of instances) await instance.kill();
    await instances[1].start();
    return () => instances[0].start();
  },
  async 'PostgreSQL crashes'(cluster, organization) {
    await cluster.postgres.stop();
    const during = await answers(cluster, organization);
    await cluster.postgres.start().then(cluster.backend.restart);
    expect(during).toEqual(new Set(['502 backend_error']));
  },
  async 'Supabase stalls'(cluster, organization) {
    const resume = cluster.supabaseLink.stall();
    expect(await answers(cluster, organization).finally(resume)).toEqual(new Set(['504 backend_timeout']));
  },
};

for (const [name, strike] of Object.entries(FAULTS)) {
  test(`during an import, ${name}: every row is there exactly once`, async ({ cluster }) => {
    const organization = await cluster.newOrganization();
    const id = await startImport(cluster.url, organization.headers(), csvOf(ROWS));
    let struck;
    const events = await followJob(
      `${cluster.url}/api/jobs/${id}/events`,
      organization.headers,
      async (event) => {
        if (struck || !isMidway(event)) return;
        struck = { mend: await strike(cluster, organization) };
        struck.status = (await organization.rows('mymodule_jobs'))[0].status;
      },
    );
    await struck.mend?.();

    expect([struck.status, events.at(-1).name]).toEqual(['running', 'done']);
    const names = (await organization.rows('mymodule_items')).map(({ name }) => name);
    expect([names.length, new Set(names).size]).toEqual([ROWS, ROWS]);
    expect(events.filter(({ name }) => name !== 'progress')).toMatchObject([
      { name: 'done', data: { written: ROWS } },
    ]);
    expect(await organization.rows('mymodule_job_steps', 'position')).toEqual([]);
  });
}

test('an outage is shown as one, never as signed out, and passes', async ({ cluster, page }) => {
  // After its rows, a list looks for a running import. That would report the outage too.
  const lastRead = page.waitForResponse('**/api/db/mymodule_jobs?*');
  await page.goto(cluster.shellUrl);
  const app = page.frameLocator('iframe');
  const row = app.getByRole('cell', { name: 'Air compressor', exact: true });
  await expect(row).toBeVisible();
  await lastRead;

  await cluster.postgres.stop();
  try {
    await app.getByRole('searchbox').fill('air');
    await expect(app.getByText('The database is not available.')).toBeVisible();
    await page.getByRole('button', { name: 'Reload frame' }).click();
    await expect(app.getByRole('heading', { name: 'The server cannot be reached' })).toBeVisible();
  } finally {
    await cluster.postgres.start().then(cluster.backend.restart);
  }
  await expect(row).toBeVisible({ timeout: 60_000 });
});

test('a removed member loses data at once, and then their stream and their socket', async ({ cluster }) => {
  const organization = await cluster.newOrganization();
  await organization.insert('mymodule_items', [{ name: 'Secret' }]);
  const [job] = await organization.insert('mymodule_jobs', [
    { kind: 'import-items', total: 1, leased_until: '2999-01-01' },
  ]);
  const { socket } = await openSocket(cluster.gateways[0].url, cluster.session, organization.id);

  const stream = followJob(`${cluster.url}/api/jobs/${job.id}/events`, organization.headers, async () => {
    await organization.removeMembers();
    expect(await answers(cluster, organization)).toEqual(new Set(['403 not_a_member']));
  });
  await expect(stream).rejects.toMatchObject({ code: 'not_a_member' });
  await expect.poll(() => socket.connected).toBe(false);
});
