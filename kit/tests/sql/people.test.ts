import { afterAll, beforeEach, expect, test } from 'vitest';
import { readFacts } from '@/dev/backend/facts';
import { createPlainPostgres } from '@/dev/backend/plain-postgres';
import { readRelations } from '@/dev/backend/schema';
import { parseColumns } from '@/scripts/generate/column';
import { renderAddColumns, renderCreateTable } from '@/scripts/generate/migration';
import { sessionsOn } from './sessions';

const database = await createPlainPostgres();
afterAll(database.close);
const as = sessionsOn(database);

const columns = parseColumns(['title:text', 'owner:person:default=me', 'helper:person']);
await database.exec(renderCreateTable('mymodule_tasks', columns, [], 'members'));

let ORG, OTHER_ORG, ADMIN, MEMBER, OUTSIDER;

async function addUser(org, metadata, role = 'member') {
  const id = crypto.randomUUID();
  await database.exec(`
    insert into auth.users (id, email, raw_user_meta_data) values ('${id}', '${id}@example.test', '${JSON.stringify(metadata)}');
    insert into organization_members values ('${id}', '${org}', '${role}')`);
  return id;
}

beforeEach(async () => {
  [ORG, OTHER_ORG] = [crypto.randomUUID(), crypto.randomUUID()];
  await database.exec(`insert into organizations values ('${ORG}', 'One'), ('${OTHER_ORG}', 'Other')`);
  ADMIN = await addUser(ORG, { full_name: 'One Admin' }, 'admin');
  MEMBER = await addUser(ORG, { name: 'Łódź Member' });
  OUTSIDER = await addUser(OTHER_ORG, { full_name: 'Other Member' });
});

const search = (user, text, claims) => as(user, `select mymodule_people('${ORG}', '${text}')`, claims);
const lookUp = (user, ids) => as(user, `select mymodule_people('${ORG}', ids => '${JSON.stringify(ids)}')`);
const addTask = (user, helper, claims) =>
  as(
    user,
    `insert into mymodule_tasks (organization_id, helper_id) values ('${ORG}', '${helper}') returning owner_id`,
    claims,
  );
const remove = (user) => database.exec(`delete from organization_members where user_id = '${user}'`);
const namesOf = (people) => people.map(({ name }) => name);

test('a search finds every word in a name or an email, without case or accents, and takes no wildcard', async () => {
  expect(await search(ADMIN, 'MEMB lodz')).toEqual([
    { id: MEMBER, name: 'Łódź Member', email: `${MEMBER}@example.test` },
  ]);
  expect(namesOf(await search(MEMBER, `${ADMIN}@EXAMPLE`))).toEqual(['One Admin']);
  expect(namesOf(await search(MEMBER, ''))).toEqual(['Łódź Member', 'One Admin']);
  expect(await search(MEMBER, '%')).toEqual([]);
});

test('among 5,000 it gives 50, and any one of them by name', async () => {
  await database.exec(`
    with added as (
      insert into auth.users (id, email, raw_user_meta_data)
      select gen_random_uuid(), n || '@example.test', jsonb_build_object('name', 'Worker ' || n) from generate_series(1, 5000) n
      returning id)
    insert into organization_members select id, '${ORG}' from added`);
  expect(await search(ADMIN, 'worker')).toHaveLength(50);
  expect(namesOf(await search(ADMIN, 'worker 4999'))).toEqual(['Worker 4999']);
  expect((await search(ADMIN, '9@example.test'))[0].name).toBe('Worker 9');
});

test('a blank name gives way to the email, and a long one is cut', async () => {
  const [blank, long] = [
    await addUser(ORG, { full_name: ' ' }),
    await addUser(ORG, { name: 'x'.repeat(5000) }),
  ];
  expect(namesOf(await lookUp(ADMIN, [blank]))).toEqual([`${blank}@example.test`]);
  expect(namesOf(await lookUp(ADMIN, [long]))).toEqual(['x'.repeat(100)]);
});

test('an outsider gets no answer, and a member learns nothing of another organization’s user', async () => {
  await as(OUTSIDER, `insert into mymodule_tasks (organization_id) values ('${OTHER_ORG}')`);
  expect([await search(OUTSIDER, ''), await lookUp(OUTSIDER, [ADMIN])]).toEqual([null, null]);
  expect(await lookUp(ADMIN, [OUTSIDER])).toEqual([]);
  expect(
    await as(ADMIN, `select mymodule_people('${ORG}', emails => '["${OUTSIDER}@example.test"]')`),
  ).toEqual([]);
  expect(await as(ADMIN, `select mymodule_internal.members_of('${OTHER_ORG}')`)).toBe('42501');
});

test('only a member can be chosen, and an outsider cannot tell who is one by trying', async () => {
  expect(await addTask(ADMIN, MEMBER)).toBe(ADMIN);
  expect(await addTask(ADMIN, OUTSIDER)).toBe('23503');
  expect(await as(ADMIN, `update mymodule_tasks set helper_id = '${OUTSIDER}'`)).toBe('23503');
  expect([await addTask(OUTSIDER, MEMBER), await addTask(OUTSIDER, OUTSIDER)]).toEqual(['42501', '42501']);
});

test('somebody who has left stays on their rows under the name they had, and cannot be chosen again', async () => {
  await addTask(ADMIN, MEMBER);
  await remove(MEMBER);
  await database.exec(
    `update auth.users set raw_user_meta_data = '{ "name": "Later" }' where id = '${MEMBER}'`,
  );
  expect(
    await as(ADMIN, `update mymodule_tasks set title = 'a', helper_id = helper_id returning helper_id`),
  ).toBe(MEMBER);
  expect(await lookUp(ADMIN, [MEMBER])).toMatchObject([{ name: 'Łódź Member', isFormer: true }]);
  expect(await search(ADMIN, 'member')).toEqual([]);
  expect(await addTask(ADMIN, MEMBER)).toBe('23503');
  expect(await as(ADMIN, `update mymodule_tasks set owner_id = helper_id`)).toBe('23503');

  await database.exec(`delete from auth.users where id = '${MEMBER}'`);
  expect(await lookUp(ADMIN, [MEMBER])).toEqual([]);
});

test('under another host the people are those who have opened the module', async () => {
  const visitor = crypto.randomUUID();
  const claims = { mymodule_organization_id: ORG, mymodule_name: 'Host User', email: 'host@example.test' };
  const visit = (user, org, given) => as(user, `select mymodule_note_visit('${org}')`, given);
  expect(await addTask(ADMIN, visitor)).toBe('23503');
  expect([
    await visit(visitor, OTHER_ORG, claims),
    await visit(OUTSIDER, ORG, { user_metadata: claims }),
  ]).toEqual([null, null]);

  expect(await visit(visitor, ORG, claims)).toBe(true);
  expect(await search(visitor, 'host', claims)).toEqual([
    { id: visitor, name: 'Host User', email: 'host@example.test' },
  ]);
  expect(await addTask(visitor, visitor, claims)).toBe(visitor);
});

test('a person column can be added to rows, renamed and dropped', async () => {
  const columnsNow = async () => readFacts(await readRelations(database)).mymodule_tasks.columns;
  await addTask(ADMIN, MEMBER);
  await database.exec(`
    ${renderAddColumns('mymodule_tasks', parseColumns(['checker:person:required:default=me']), [])}
    call mymodule_internal.rename_column('mymodule_tasks', 'checker_id', 'tester_id')`);
  expect((await columnsNow()).tester_id).toMatchObject({
    kind: 'person',
    isRequired: true,
    startsWithMe: true,
  });
  expect(await as(ADMIN, `update mymodule_tasks set tester_id = '${OUTSIDER}'`)).toBe('23503');

  await database.exec(`call mymodule_internal.drop_column('mymodule_tasks', 'tester_id')`);
  expect(await addTask(ADMIN, MEMBER)).toBe(ADMIN);
});

test('the module adds no trigger to auth.users', async () => {
  const triggers = await database.rows(`
    select tgname from pg_trigger left join pg_constraint key on key.oid = tgconstraint
    where tgrelid = 'auth.users'::regclass and concat(tgfoid::regproc, key.conrelid::regclass) ~ 'mymodule'`);
  expect(triggers).toEqual([]);
});
