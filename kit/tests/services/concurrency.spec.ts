import postgres from 'postgres';
import { ALPHA } from '@/dev/backend/accounts';
import { startBackend } from '@/dev/backend/server';
import { freePorts } from '@/dev/ports';
import { expect, routeTest as test } from '../modules/plant-desk';
import { startPostgres } from './daemons';
import { signIn } from '@/e2e/support/supabase';

const AT_ONCE = 50;
const ORG = ALPHA.id;
let server, backend, sql, admin, supplier, part;

test.beforeAll(async ({ moduleFolder }) => {
  server = await startPostgres();
  const root = process.cwd();
  process.chdir(moduleFolder);
  try {
    backend = await startBackend((await freePorts(1))[0], { databaseUrl: server.url });
  } finally {
    process.chdir(root);
  }
  sql = postgres(server.url, { max: AT_ONCE + 1, onnotice: () => {} });
  admin = (await signIn(backend.url, 'alpha')).user.id;
  [supplier] =
    await sql`insert into mymodule_suppliers (organization_id, name) values (${ORG}, 'Steel') returning id`;
  [part] =
    await sql`insert into mymodule_parts (organization_id, sku, name) values (${ORG}, 'B-1', 'Bolt') returning id`;
});

test.afterAll(async () => {
  await sql?.end();
  await backend?.close();
  await server?.remove();
});

const signedIn = (transaction) =>
  transaction`select set_config('role', 'authenticated', true), set_config('request.jwt.claim.sub', ${admin}, true)`;

/** Runs each in a transaction of its own, all released together, and gives `ok` or the error's code. Each lingers before its commit. */
function together(works) {
  const gate = [];
  const run = (work) =>
    sql.begin(async (transaction) => {
      await signedIn(transaction);
      await new Promise((open) => {
        if (gate.push(open) === works.length) gate.forEach((each) => each());
      });
      await work(transaction);
      await transaction`select pg_sleep(0.01)`;
      return 'ok';
    });
  return Promise.all(works.map((work) => run(work).catch(({ code }) => code)));
}

const addOrder = async (db) =>
  (
    await db`insert into mymodule_purchase_orders (organization_id, supplier_id) values (${ORG}, ${supplier.id}) returning id`
  )[0].id;
const addLine = async (db, order) =>
  (
    await db`insert into mymodule_order_lines (organization_id, purchase_order_id, part_id, quantity, unit_price)
      values (${ORG}, ${order}, ${part.id}, 1.5, 0.33) returning id`
  )[0].id;
const wrongTotals = () => sql`select number from mymodule_purchase_orders own
  where total <> (select coalesce(sum(amount), 0) from mymodule_order_lines where purchase_order_id = own.id)`;

test('fifty concurrent adds get fifty consecutive numbers, and those that fail take none', async () => {
  const works = Array.from({ length: AT_ONCE }, () => addOrder);
  expect(await together(works)).toEqual(works.map(() => 'ok'));
  await together(works.map((add, index) => (db) => add(db).then(() => index % 2 && db`select 1 / 0`)));
  const numbers = await sql`select right(number, 4)::int as number from mymodule_purchase_orders order by 1`;
  expect(numbers.map(({ number }) => number)).toEqual(Array.from({ length: 75 }, (_, index) => index + 1));
});

test('concurrent changes to lines and their orders leave the right totals, with no deadlock', async () => {
  const [one, other, doomed] = [await addOrder(sql), await addOrder(sql), await addOrder(sql)];
  const lines = [];
  for (let index = 0; index < 30; index++) lines.push(await addLine(sql, [one, other, doomed][index % 3]));

  const works = [
    (db) => addLine(db, one).then(() => addLine(db, other)),
    (db) => addLine(db, other).then(() => addLine(db, one)),
    (db, index) =>
      db`update mymodule_order_lines set quantity = quantity + 1 where id = ${lines[index % 30]}`,
    (db) =>
      db`update mymodule_order_lines set unit_price = unit_price + 0.01 where purchase_order_id = ${doomed}`,
    (db, index) => db`update mymodule_order_lines set position = 1 where id = ${lines[index % 30]}`,
    (db, index) => db`delete from mymodule_order_lines where id = ${lines[(index + 1) % 30]}`,
    (db) => db`update mymodule_purchase_orders set ordered_on = ordered_on + 1 where id = ${one}`,
  ];
  const mixed = Array.from({ length: AT_ONCE }, (_, index) => (db) => works[index % works.length](db, index));
  mixed[20] = (db) =>
    db`select pg_sleep(0.1)`.then(() => db`delete from mymodule_purchase_orders where id = ${doomed}`);
  expect(await together(mixed)).toEqual(mixed.map(() => 'ok'));
  expect([...(await wrongTotals())]).toEqual([]);
});

/** Holds `first` uncommitted until `second` waits for it, and gives `ok` or the code of the second's error. */
async function race(first, second, { asUser = true } = {}) {
  let outcome;
  await sql.begin(async (holding) => {
    await signedIn(holding);
    await first(holding);
    outcome = sql.begin(async (db) => {
      if (asUser) await signedIn(db);
      await second(db);
    });
    outcome = outcome.then(
      () => 'ok',
      ({ code }) => code,
    );
    await expect.poll(async () => (await sql`select from pg_locks where not granted`).length).toBe(1);
  });
  return outcome;
}

test('no line gets in after its order is locked, and one that came first is counted', async () => {
  const submit = (db, id) => db`update mymodule_purchase_orders set status = 'submitted' where id = ${id}`;
  for (const asUser of [true, false]) {
    const order = await addOrder(sql);
    expect(
      await race(
        (db) => submit(db, order),
        (db) => addLine(db, order),
        { asUser },
      ),
    ).toBe('23L01');
  }
  const order = await addOrder(sql);
  expect(
    await race(
      (db) => addLine(db, order),
      (db) => submit(db, order),
    ),
  ).toBe('ok');
  const [stored] = await sql`select status, total from mymodule_purchase_orders where id = ${order}`;
  expect(stored).toEqual({ status: 'submitted', total: '0.50' });

  const moveTo = (status) => (db) =>
    db`update mymodule_purchase_orders set status = ${status} where id = ${order}`;
  expect(await race(moveTo('approved'), moveTo('rejected'))).toBe('PT409');
});

test('a link and the delete of its row never leave a link to nothing', async () => {
  const addTag = async (name) =>
    (await sql`insert into mymodule_tags (organization_id, name) values (${ORG}, ${name}) returning id`)[0]
      .id;
  const link = (id) => (db) =>
    db`insert into mymodule_work_orders (organization_id, title, tags) values (${ORG}, 'a', array[${id}::uuid])`;
  const remove = (id) => (db) => db`delete from mymodule_tags where id = ${id}`;
  const [early, late] = [await addTag('early'), await addTag('late')];
  expect(await race(link(early), remove(early))).toBe('ok');
  expect(await race(remove(late), link(late))).toBe('23503');
  expect([...(await sql`select tags from mymodule_work_orders`)]).toEqual([{ tags: null }]);
});
