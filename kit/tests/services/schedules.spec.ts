import postgres from 'postgres';
import { CRON_SECRET } from '@/dev/backend/accounts';
import { expect, test } from './cluster';

const ORGANIZATIONS = 200;

test('a schedule that is called twice and killed once does its work once for each organization', async ({
  cluster,
}) => {
  const sql = postgres(cluster.postgres.url);
  const counted = () =>
    sql`select count(*)::int as rows, count(distinct organization_id)::int as organizations from mymodule_service_visits where summary = 'Counted'`;
  const call = ({ url }) =>
    fetch(`${url}/api/schedules/counting`, { headers: { Authorization: `Bearer ${CRON_SECRET}` } }).then(
      (answer) => answer.json(),
    );
  const [doomed, survivor] = cluster.instances;
  try {
    await sql`
      with items as (
        insert into mymodule_items (organization_id, name) select gen_random_uuid(), 'Mill' from generate_series(1, ${ORGANIZATIONS})
        returning organization_id, id)
      insert into mymodule_service_visits (organization_id, item_id, summary, visited_on) select *, 'Count me', now() from items`;
    expect((await fetch(`${survivor.url}/api/schedules/counting`)).status).toBe(401);

    const killed = call(doomed).catch(() => 'killed');
    await expect.poll(async () => (await counted())[0].rows, { intervals: [20] }).toBeGreaterThan(20);
    const second = call(survivor);
    await doomed.kill();
    expect(await killed).toBe('killed');
    expect(await second).toMatchObject({ failed: 0, remaining: 0 });
    expect([...(await counted())]).toEqual([{ rows: ORGANIZATIONS, organizations: ORGANIZATIONS }]);

    await doomed.start();
    expect(await Promise.all(cluster.instances.map(call))).toMatchObject([{ done: 0 }, { done: 0 }]);
  } finally {
    await sql.end();
  }
});
