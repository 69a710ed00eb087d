import { expect, test } from 'vitest';
import { createPlainPostgres } from '../dev/backend/plain-postgres';

test('the list is read from the index in order, and membership is looked up once', async () => {
  const database = await createPlainPostgres();
  const user = crypto.randomUUID();
  await database.exec(`
    insert into organizations select md5(n::text)::uuid, n from generate_series(1, 50) n;
    insert into organization_members select '${user}', id from organizations limit 2;
    insert into mymodule_items (organization_id, name) select id, n from generate_series(1, 1000) n, organizations;
    analyze;
    set request.jwt.claim.sub = '${user}';
    set role authenticated`);
  const explain = async (query) =>
    (await database.rows(`explain analyze ${query}`)).map((row) => row['QUERY PLAN']).join('\n');

  const list = await explain(
    `select * from mymodule_items where organization_id = md5('1')::uuid order by created_at desc, id desc limit 50`,
  );
  expect(list).toMatch(/Index Scan using mymodule_items_organization_id_created_at_id_idx.*rows=50 loops=1/);
  expect(list).toContain('InitPlan');
  expect(list).not.toMatch(/Seq Scan|Sort|SubPlan/);
  // With no filter of its own, the policy alone has to use the index.
  expect(await explain('select count(*) from mymodule_items')).not.toContain('Seq Scan');
  await database.close();
});
