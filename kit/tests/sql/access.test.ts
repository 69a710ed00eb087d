import fc from 'fast-check';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { createPlainPostgres } from '@/dev/backend/plain-postgres';
import { parseColumns } from '@/scripts/generate/column';
import { renderCreateTable } from '@/scripts/generate/migration';

const database = await createPlainPostgres();
afterAll(database.close);

const [ORG, OTHER_ORG, ANNA, BEN] = Array.from({ length: 4 }, () => crypto.randomUUID());
await database.exec(`
  insert into organizations values ('${ORG}', 'One'), ('${OTHER_ORG}', 'Other');
  insert into organization_members values ('${ANNA}', '${ORG}', 'admin'), ('${BEN}', '${ORG}', 'member');
  create table mymodule_vans (id uuid primary key default gen_random_uuid(), organization_id uuid not null);
  create table mymodule_trips (like mymodule_vans including all);
  alter table mymodule_vans enable row level security;
  create policy anyone on mymodule_vans using (true);
  grant all on mymodule_vans, mymodule_trips to authenticated;
  call mymodule_internal.count_as_items('mymodule_vans');
  call mymodule_internal.count_as_items('mymodule_trips')`);

beforeEach(() => database.exec('begin'));
afterEach(() => database.exec('rollback'));

/** The first value of the query's first row, or the error's code. */
async function as(user, query, claims = {}) {
  await database.exec(`savepoint attempt; set local role authenticated;
    set local request.jwt.claim.sub = '${user}';
    set local request.jwt.claims = '${JSON.stringify({ sub: user, ...claims })}'`);
  try {
    const [row = {}] = await database.rows(query);
    await database.exec(
      `reset role; set local request.jwt.claim.sub = ''; set local request.jwt.claims = '{}'`,
    );
    return Object.values(row)[0];
  } catch (error) {
    await database.exec('rollback to attempt');
    return error.code;
  }
}

describe('roles', () => {
  const roleOf = (user, claims) => as(user, `select mymodule_role('${ORG}')`, claims);

  test.each([
    ["'owner'", 'admin'],
    ["'Admin'", 'admin'],
    ["'VIEWER'", 'viewer'],
    ["'accountant'", 'member'],
    ['null', 'member'],
  ])('the stored role %s is %s', async (stored, role) => {
    await database.exec(`update organization_members set role = ${stored} where user_id = '${BEN}'`);
    expect(await roleOf(BEN)).toBe(role);
  });

  test('a role may be an enum, and holds in its own organization alone', async () => {
    await database.exec(`create type rank as enum ('admin', 'member', 'viewer');
      alter table organization_members alter role type rank using role::rank;
      insert into organization_members values ('${ANNA}', '${OTHER_ORG}', 'viewer')`);
    expect([await roleOf(ANNA), await as(ANNA, `select mymodule_role('${OTHER_ORG}')`)]).toEqual([
      'admin',
      'viewer',
    ]);
    expect(await as(BEN, `select mymodule_access('${OTHER_ORG}')`)).toBeNull();
  });

  test.each([
    ['no role column', 'alter table organization_members drop role'],
    [
      'no members table',
      `create or replace function mymodule_organization_ids() returns setof uuid language sql as $$ select '${ORG}'::uuid $$;
       drop table organization_members cascade`,
    ],
  ])('with %s everyone is a member', async (_name, change) => {
    await database.exec(change);
    expect(await roleOf(ANNA)).toBe('member');
  });

  test('only the exchange’s own claim gives a role', async () => {
    const exchanged = { mymodule_organization_id: ORG, mymodule_role: 'viewer' };
    expect(await roleOf(crypto.randomUUID(), exchanged)).toBe('viewer');
    const forged = { ...exchanged, mymodule_role: 'admin' };
    expect(await roleOf(BEN, { user_metadata: { ...forged, role: 'admin' } })).toBe('member');
  });

  test('a table’s access can be changed, and a mistyped one is refused', async () => {
    const add = () => as(BEN, `insert into mymodule_vans (organization_id) values ('${ORG}')`);
    await database.exec(`call mymodule_internal.set_access('mymodule_vans', 'admins')`);
    expect(await add()).toBe('42501');
    await database.exec(`call mymodule_internal.set_access('mymodule_vans', 'everyone');
      update organization_members set role = 'viewer'`);
    expect(await add()).toBeUndefined();
    await expect(
      database.exec(`call mymodule_internal.set_access('mymodule_vans', 'admin')`),
    ).rejects.toThrow('none of');
  });

  test('nobody but its starter takes, reads, changes or forges a personal job', async () => {
    const start = (user, key) =>
      as(user, `select mymodule_start_personal_job('${ORG}', 'kind', '${key}', 'hash', '[["secret"]]')`);
    const job = await start(BEN, 'a');
    const claim = (user) => as(user, `select mymodule_claim_step('${ORG}', '${job}') -> 'input'`);
    expect(await claim(ANNA)).toBeNull();
    for (const query of [
      'select input from mymodule_job_steps',
      `select 1 where mymodule_commit_and_claim('${ORG}', '${job}', 0, '[]', '[]') ? 'input'`,
      `update mymodule_job_steps set input = '[]' returning 1`,
      'update mymodule_jobs set is_personal = false returning 1',
      'delete from mymodule_jobs returning 1',
    ]) {
      expect(await as(ANNA, query), query).toBeUndefined();
    }
    expect(await claim(BEN)).toEqual(['secret']);

    const forge = (isPersonal) =>
      as(
        BEN,
        `insert into mymodule_jobs (organization_id, kind, total, created_by, is_personal, idempotency_key, input_hash)
        values ('${ORG}', 'kind', 1, '${ANNA}', ${isPersonal}, 'b', 'hash') returning id`,
      );
    expect(await forge(true)).toBe('42501');
    const planted = await forge(false);
    expect(await as(BEN, `update mymodule_jobs set is_personal = true where id = '${planted}'`)).toBe(
      '42501',
    );
    expect(await start(ANNA, 'b')).toBe(planted);
    expect(await as(ANNA, `select is_personal from mymodule_jobs where id = '${planted}'`)).toBe(false);
  });
});

test('chosen rows are deleted all or none, and only from the module’s tables', async () => {
  const [bens, annas] = [crypto.randomUUID(), crypto.randomUUID()];
  await database.exec(`call mymodule_internal.set_access('mymodule_vans', 'own');
    insert into mymodule_vans values ('${bens}', '${ORG}', '${BEN}'), ('${annas}', '${ORG}', '${ANNA}')`);
  const remove = (user, ids, table = 'mymodule_vans') =>
    as(user, `select mymodule_delete_rows('${ORG}', '${table}', '${JSON.stringify(ids)}')`);
  expect(await remove(BEN, [bens, annas])).toBe('42501');
  expect(await remove(BEN, [bens], 'platform_notes')).toBe('22023');
  expect(await remove(crypto.randomUUID(), [bens])).toBeNull();
  expect(await remove(BEN, [bens])).toEqual({ deleted: 1 });
  expect(await remove(ANNA, [bens, annas])).toEqual({ deleted: 1 });
});

describe('an import’s functions', () => {
  const [OURS, THEIRS] = [crypto.randomUUID(), crypto.randomUUID()];
  beforeEach(() =>
    database.exec(`
      ${renderCreateTable('mymodule_keys', parseColumns(['name:text']), [], 'members')}
      insert into mymodule_keys (id, organization_id, name) values ('${OURS}', '${ORG}', 'Gate'), ('${THEIRS}', '${OTHER_ORG}', 'Gate')`),
  );
  const lookUp = (org, comparison) =>
    as(
      BEN,
      `select mymodule_look_up('${org}', 'mymodule_keys', 'name', '["Gate"]', '["name"]', '${comparison}')`,
    );
  const write = (name, org, isUpdate, id = crypto.randomUUID()) => {
    const input = {
      table: 'mymodule_keys',
      rows: [{ line: 2, isUpdate, values: { id, name: 'Mine' } }],
      rejected: [],
    };
    return as(BEN, `select mymodule_${name}_import('${org}', '${JSON.stringify(input)}')`);
  };
  const stage = (org) => as(BEN, `select mymodule_begin_staging('${org}', 'kind', 0, true)`);
  const names = async () => (await database.rows('select name from mymodule_keys')).map(({ name }) => name);

  test('find, write and stage nothing in another organization', async () => {
    for (const comparison of ['exact', 'tidy', 'any_case']) {
      expect(await lookUp(ORG, comparison)).toEqual([
        { text: 'Gate', count: 1, id: OURS, values: { name: 'Gate' } },
      ]);
      expect(await lookUp(OTHER_ORG, comparison)).toEqual([]);
    }
    for (const org of [ORG, OTHER_ORG]) {
      expect(await write('write', org, true, THEIRS)).toMatchObject({
        written: 0,
        report: [{ reason: 'not_updated' }],
      });
    }
    expect([await write('write', OTHER_ORG), await write('try', OTHER_ORG), await stage(OTHER_ORG)]).toEqual(
      Array(3).fill('42501'),
    );
    expect(await names()).toEqual(['Gate', 'Gate']);
  });

  test('write and stage nothing for a viewer', async () => {
    await database.exec(`update organization_members set role = 'viewer'`);
    expect([await write('write', ORG), await write('try', ORG), await stage(ORG)]).toEqual(
      Array(3).fill('42501'),
    );
    expect(await write('write', ORG, true, OURS)).toMatchObject({ written: 0 });
    expect(await names()).toEqual(['Gate', 'Gate']);
  });

  test('keep a personal job from colleagues while it is being staged', async () => {
    const job = await stage(ORG);
    expect(await as(ANNA, `insert into mymodule_job_steps values ('${job}', '${ORG}', 0, '[]')`)).toBe(
      '42501',
    );
    expect(await as(ANNA, `select mymodule_end_staging('${ORG}', '${job}', 0, 'key', 'hash')`)).toBe('P0001');
    expect(await as(ANNA, 'delete from mymodule_jobs returning 1')).toBeUndefined();
    expect(await as(BEN, `select mymodule_end_staging('${ORG}', '${job}', 0, 'key', 'hash')`)).toBe(job);
  });
});

describe('plans', () => {
  const access = () => as(BEN, `select mymodule_access('${ORG}')`);
  const add = (table, count, org = ORG) =>
    as(
      BEN,
      `insert into mymodule_${table} (organization_id) select '${org}' from generate_series(1, ${count})`,
    );
  const setLimit = (limit) => database.exec(`call mymodule_internal.set_max_items(${limit})`);
  const subscribe = (plan, status, end = 'null', module = 'my-module', org = ORG) =>
    database.exec(`insert into module_subscriptions (organization_id, module_id, plan, status, current_period_end)
      values ('${org}', '${module}', '${plan}', '${status}', ${end})`);
  const [PAST, FUTURE] = ["now() - interval '1 day'", "now() + interval '1 day'"];

  test.each([
    ['active', 'null', 'starter'],
    ['active', PAST, 'starter'],
    ['trialing', FUTURE, 'starter'],
    ['trialing', PAST, 'free'],
    ['past_due', FUTURE, 'starter'],
    ['past_due', PAST, 'free'],
    ['canceled', FUTURE, 'free'],
    ['unpaid', FUTURE, 'free'],
  ])('a subscription that is %s until %s gives the plan %s', async (status, end, plan) => {
    await setLimit(2);
    await subscribe('Starter', status, end);
    expect(await access()).toMatchObject({ plan, maxItems: plan === 'free' ? 2 : null });
    expect(await add('vans', 3)).toBe(plan === 'free' ? 'PT402' : undefined);
  });

  test('another module’s or organization’s subscription does not count, and a free one does not hide a paid one', async () => {
    await subscribe('starter', 'active', 'null', 'other-module');
    await subscribe('starter', 'active', 'null', 'my-module', OTHER_ORG);
    expect(await access()).toMatchObject({ plan: 'free' });
    await subscribe('free', 'active');
    await subscribe('perpetual', 'active');
    await database.exec(`update module_subscriptions set created_at = '2001-01-01' where plan = 'perpetual'`);
    expect(await access()).toMatchObject({ plan: 'perpetual' });
  });

  test('with no limit, or no table of subscriptions, nothing is limited', async () => {
    expect(await add('vans', 50)).toBeUndefined();
    await setLimit(2);
    expect(await add('vans', 1)).toBe('PT402');
    await database.exec('drop table module_subscriptions');
    expect(await add('vans', 1)).toBeUndefined();
  });

  test('rows that were there count, and those of a table that is dropped or left out do not', async () => {
    await add('vans', 3);
    await add('trips', 4);
    await setLimit(100);
    expect(await access()).toMatchObject({ items: 7 });
    await database.exec(`call mymodule_internal.count_as_items('mymodule_vans', false)`);
    expect(await access()).toMatchObject({ items: 4 });
    await database.exec(`drop table mymodule_trips; call mymodule_internal.count_as_items('mymodule_vans')`);
    expect(await access()).toMatchObject({ items: 3 });
  });

  test('a user cannot change the limit or the count', async () => {
    for (const query of [
      'call mymodule_internal.set_max_items(null)',
      'update mymodule_internal.free_limits set max_items = null',
      'delete from mymodule_internal.item_counts',
    ]) {
      expect(await as(ANNA, query), query).toBe('42501');
    }
  });

  test('an insert under a limit reads none of the table’s rows', async () => {
    await add('trips', 100);
    await setLimit(1000);
    const reads = async () =>
      database.rows(
        `select seq_scan, idx_scan from pg_stat_xact_user_tables where relname = 'mymodule_trips'`,
      );
    const before = await reads();
    await add('trips', 1);
    expect(await reads()).toEqual(before);
    await database.rows('select count(*) from mymodule_trips');
    expect(await reads()).not.toEqual(before);
  });

  test('whatever is added, upserted, deleted and emptied, the count is true and within the limit', async () => {
    await setLimit(6);
    const steps = fc.tuple(
      fc.constantFrom('add', 'add', 'upsert', 'delete', 'truncate'),
      fc.constantFrom('vans', 'trips'),
      fc.integer({ min: 0, max: 4 }),
      fc.constantFrom(ORG, ORG, OTHER_ORG),
    );
    let held = 0;
    for (const [verb, table, count, org] of fc.sample(steps, { seed: 15, numRuns: 120, unbiased: true })) {
      const name = `mymodule_${table}`;
      const some = `select id, organization_id from ${name} where organization_id = '${org}' limit ${count}`;
      if (verb === 'add') {
        const outcome = await add(table, count, org);
        if (org === ORG) expect(outcome).toBe(held + count > 6 ? 'PT402' : undefined);
      } else {
        const statements = {
          upsert: `insert into ${name} ${some} on conflict (id) do update set id = excluded.id`,
          delete: `delete from ${name} where (id, organization_id) in (${some})`,
          truncate: `truncate ${name}`,
        };
        expect(await as(BEN, statements[verb])).toBeUndefined();
      }
      const rows =
        'select organization_id from mymodule_vans union all select organization_id from mymodule_trips';
      held = (await database.rows(`select from (${rows}) each where organization_id = '${ORG}'`)).length;
      expect(await access()).toMatchObject({ items: held });
    }
  });
});

describe('files', () => {
  const upload = (name, age = '0 hours', org = ORG) =>
    database.exec(`insert into storage.objects (bucket_id, name, owner_id, created_at)
      values ('mymodule_files', '${org}/${name}', '${BEN}', now() - interval '${age}')`);
  const hold = (name) =>
    as(
      BEN,
      `insert into mymodule_vans (organization_id, scan)
      values ('${ORG}', '${JSON.stringify({ path: `${ORG}/${name}`, name, type: 'text/plain', size: 1 })}')`,
    );
  const discard = async (user, ...names) => {
    const abandoned = JSON.stringify(names.map((name) => `${ORG}/${name}`));
    const paths = await as(user, `select mymodule_discard_files('${ORG}', '${abandoned}')`);
    return paths.map((path) => path.replace(`${ORG}/`, '')).sort();
  };

  beforeEach(() =>
    database.exec(`alter table mymodule_vans add scan jsonb check (mymodule_internal.is_file(scan));
      call mymodule_internal.hold_files('mymodule_vans')`),
  );

  test('an upload is discarded by its uploader or after a day, never while held, and then no row can take it', async () => {
    for (const name of ['fresh', 'given-up']) await upload(name, '23 hours');
    for (const name of ['stale', 'held']) await upload(name, '25 hours');
    await upload('foreign', '25 hours', OTHER_ORG);
    await hold('held');
    expect(await discard(ANNA, 'fresh')).toEqual(['stale']);
    expect(await discard(BEN, 'given-up', 'held')).toEqual(['given-up', 'stale']);
    await database.exec(`update organization_members set role = 'viewer' where user_id = '${ANNA}'`);
    expect([await discard(ANNA), await discard(crypto.randomUUID())], 'a viewer, an outsider').toEqual([
      [],
      [],
    ]);
    await database.exec(`update organization_members set role = 'admin' where user_id = '${ANNA}'`);
    expect([await hold('stale'), await hold('fresh')]).toEqual(['23503', undefined]);

    await database.exec(`delete from storage.objects where name like '%stale'`);
    expect(await discard(ANNA)).toEqual(['given-up']);
  });

  test.each(['truncate mymodule_vans', 'drop table mymodule_vans', 'update mymodule_vans set scan = null'])(
    'after "%s" the file is discarded',
    async (statement) => {
      await upload('a');
      await hold('a');
      await database.exec('alter table mymodule_vans rename scan to photo; update mymodule_vans set id = id');
      expect(await discard(ANNA)).toEqual([]);
      await database.exec(`alter table mymodule_vans rename photo to scan; ${statement}`);
      expect(await discard(ANNA)).toEqual(['a']);
    },
  );

  test('another module’s careless policy does not open the bucket, and its own bucket is left alone', async () => {
    await upload('a');
    await hold('a');
    await database.exec(`create policy careless on storage.objects using (true);
      insert into storage.buckets (id, name) values ('other', 'other');
      insert into storage.objects (bucket_id, name) values ('other', 'not a uuid/b')`);
    const stranger = crypto.randomUUID();
    const insert = `insert into storage.objects (bucket_id, name) values ('mymodule_files', '${ORG}/b')`;
    expect(await as(stranger, insert)).toBe('42501');
    for (const verb of [
      'select count(*) from storage.objects',
      'with hit as (delete from storage.objects returning 1) select count(*) from hit',
    ]) {
      expect(await as(stranger, verb), verb).toBe(1);
    }
    await database.exec('set local role anon');
    expect(await database.rows('select from storage.objects')).toEqual([]);
  });
});
