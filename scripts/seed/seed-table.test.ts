import sharp from 'sharp';
import { afterAll, expect, test } from 'vitest';
import { ANON_KEY } from '../../dev/backend/accounts';
import { readRelations } from '../../dev/backend/schema';
import { startBackend } from '../../dev/backend/server';
import { signIn } from '../../dev/backend/sign-in';
import { freePorts } from '../../dev/ports';
import { parseColumns } from '../generate/column';
import { renderCreateTable } from '../generate/migration';
import { seedTable } from './seed-table';
import { openStore } from './store';

const { url, sql, migrate, close } = await startBackend((await freePorts(1))[0], {});
afterAll(close);

for (const line of [
  'tags name:text:required:unique',
  'badges code:text:required',
  'tasks title:text:required tag:ref=tags:required badge:ref=badges:required:unique parent:ref=tasks email:text status:enum=open,done stars:integer:required price:decimal starts_on:date:required due_on:date:required at:timestamp urgent:boolean notes:longtext token:uuid scan:file:required',
]) {
  const [name, ...words] = line.split(' ');
  await sql.exec(renderCreateTable(`mymodule_${name}`, parseColumns(words), [], 'own'));
}
await sql.exec(`alter table mymodule_tasks add check (stars between 200 and 205), add check (due_on > starts_on),
  add check (starts_on >= '2020-01-01'), add zip varchar(3) not null, add extra jsonb not null,
  add twice integer generated always as (stars * 2) stored`);
const ORDER =
  'number:counter=0 ordered_on:date:default=today state:enum=new,sent,paid labels:refs=labels scans:files photo:file:required';
const LINE = parseColumns(['order:ref=orders:required', 'price:money=EUR']);
await sql.exec(`
  ${renderCreateTable('mymodule_labels', parseColumns(['name:text']), [], 'members')}
  ${renderCreateTable('mymodule_orders', parseColumns(ORDER.split(' ')), [], 'members')}
  ${renderCreateTable('mymodule_lines', LINE.with(0, { ...LINE[0], isParent: true }), [], 'members')}
  call mymodule_internal.set_workflow('mymodule_orders', 'state', '{ "first": "new", "locked": ["sent", "paid"],
    "moves": [{ "from": "new", "to": "sent" }, { "from": "sent", "to": "paid", "role": "admin" }] }')`);
await migrate();
const [store, relations] = [await openStore(url), await readRelations(sql)];
const seed = (name, count) => seedTable(store, relations, `mymodule_${name}`, count);

test('rows meet the table’s rules, and the tables that they refer to are filled first', async () => {
  expect(Object.fromEntries(await seed('tasks', 15))).toEqual({
    mymodule_tags: 10,
    mymodule_badges: 15,
    mymodule_tasks: 15,
  });
  const rows = await sql.rows('select * from mymodule_tasks');
  expect(rows).toHaveLength(15);
  for (const column of Object.keys(rows[0]).filter((name) => !/organization_id|created_by|extra/.test(name)))
    expect(new Set(rows.map((row) => JSON.stringify(row[column]))).size, column).toBeGreaterThan(1);
  expect(rows.find(({ email }) => email).email).toMatch(/^\S+@example\.\w+$/);
});

test('a unique column outlasts its believable values, and the same database gives the same rows', async () => {
  expect(Object.fromEntries(await seed('tags', 40))).toEqual({ mymodule_tags: 40 });
  const names = () => sql.rows('select code from mymodule_badges order by code');
  const first = await names();
  await sql.exec('delete from mymodule_tasks; delete from mymodule_badges');
  await seed('badges', 15);
  expect(await names()).toEqual(first);
});

test('a rule that no value meets is named', async () => {
  await sql.exec(`alter table mymodule_badges add constraint exact check (code = 'only this') not valid`);
  await expect(seed('badges', 2)).rejects.toThrow(/took 0 of 2 rows.*"exact"/);
});

test('a document gets its lines, links and files, and then moves through its workflow', async () => {
  await seed('orders', 12);
  const [found] =
    await sql.rows(`select count(distinct state)::int as states, count(labels) > 0 as linked, count(scans) > 0 as scanned,
    bool_and(exists (select from mymodule_lines where order_id = own.id)) as lined from mymodule_orders own`);
  expect(found).toEqual({ states: 3, linked: true, scanned: true, lined: true });

  const [{ photo, scan }] = await sql.rows(
    'select photo, scans -> 0 as scan from mymodule_orders where scans is not null',
  );
  expect(scan.type).toBe('text/plain');
  const stored = await fetch(`${url}/storage/v1/object/authenticated/mymodule_files/${photo.path}`, {
    headers: { apikey: ANON_KEY, Authorization: `Bearer ${(await signIn(url, 'alpha')).access_token}` },
  });
  expect(await sharp(await stored.arrayBuffer()).metadata()).toMatchObject({ format: 'jpeg', width: 640 });
  expect(photo).toMatchObject({ type: 'image/jpeg', name: expect.stringMatching(/^photo-\d+\.jpg$/) });

  const orders =
    await sql.rows(`select number::int, ordered_on = (created_at at time zone 'utc')::date as dated
    from mymodule_orders order by created_at`);
  expect(orders).toEqual(Array.from({ length: 12 }, (_, index) => ({ number: index + 1, dated: true })));
}, 60_000);
