import { beforeEach, describe, expect, test } from 'vitest';
import { openTestProject } from '@/scripts/generate/test-project';
import { sessionsOn } from './sessions';

const { database, generate } = await openTestProject();
const as = sessionsOn(database);

await generate('table tags name:text:required:unique');
await generate(
  'table claims number:counter=0 title:text:unique note:text helper:person tag:ref=tags labels:refs=tags scan:file state:enum=open,sent',
  { policy: 'private' },
);
await generate('workflow claims state open:sent');
await generate('lines claims costs amount:integer');
await generate('history claims');
// One table of lines is older than the history, and one newer.
await generate('lines claims trips place:text');
await generate('column claims total:sum=costs.amount');

let ORG, OTHER_ORG, ADMIN, OWNER, COLLEAGUE, OUTSIDER, ID;

async function addUser(org, role) {
  const id = crypto.randomUUID();
  await database.exec(`
    insert into auth.users (id, email) values ('${id}', '${id}@example.test');
    insert into organization_members values ('${id}', '${org}', '${role}')`);
  return id;
}

const add = (user, table, values, org = ORG) =>
  as(
    user,
    `insert into mymodule_${table} (organization_id, ${Object.keys(values)})
    values ('${org}', ${Object.values(values).map((value) => `'${value}'`)}) returning id`,
  );
const change = (values, user = OWNER) => as(user, `update mymodule_claims set ${values} where id = '${ID}'`);
const remove = (user = OWNER) => as(user, `delete from mymodule_claims where id = '${ID}'`);
const historyFor = (user, before = null, org = ORG) =>
  as(user, `select mymodule_history('${org}', 'mymodule_claims', '${ID}', ${before})`);
const deletedFor = (user, before = null, org = ORG) =>
  as(user, `select mymodule_deleted_rows('${org}', 'mymodule_claims', ${before})`);
const lastDeletion = async () => (await deletedFor(ADMIN)).rows[0];
const restore = (user, { entry }, org = ORG) =>
  as(user, `select mymodule_restore_row('${org}', 'mymodule_claims', ${entry})`);
const erase = (user, { entry }, org = ORG) =>
  as(user, `select mymodule_erase_history('${org}', 'mymodule_claims', ${entry})`);
const actionsIn = (entries) =>
  entries.map(({ action, line }) => (line ? `${action} ${line.table.split('_').at(-1)}` : action));
const stored = () =>
  database.rows(`select * from mymodule_internal.history where row_id = '${ID}' order by entry`);
const rowsOf = (table, order = 'id') =>
  database.rows(
    `select to_jsonb(r) - 'updated_at' as row from mymodule_${table} r where organization_id = '${ORG}' order by ${order}`,
  );

beforeEach(async () => {
  [ORG, OTHER_ORG] = [crypto.randomUUID(), crypto.randomUUID()];
  await database.exec(`insert into organizations values ('${ORG}', 'One'), ('${OTHER_ORG}', 'Other')`);
  [ADMIN, OWNER] = [await addUser(ORG, 'admin'), await addUser(ORG, 'member')];
  [COLLEAGUE, OUTSIDER] = [await addUser(ORG, 'member'), await addUser(OTHER_ORG, 'admin')];
  ID = await add(OWNER, 'claims', { title: 'Secret' });
});

describe('recording', () => {
  test('has who, when and only what changed, and nothing of a write that changes nothing', async () => {
    await change(`title = title, note = 'Taxi'`);
    await change(`note = note, updated_at = now()`);
    await change(`note = null, state = 'sent'`, ADMIN);
    await database.exec(`update mymodule_claims set title = 'Fixed' where id = '${ID}'`);

    const entries = await historyFor(OWNER);
    expect(entries.map(({ by, action, changes }) => [by, action, changes])).toEqual([
      [null, 'change', { title: { from: 'Secret', to: 'Fixed' } }],
      [ADMIN, 'change', { note: { from: 'Taxi', to: null }, state: { from: 'open', to: 'sent' } }],
      [OWNER, 'change', { note: { from: null, to: 'Taxi' } }],
      [OWNER, 'add', expect.objectContaining({ title: { from: null, to: 'Secret' } })],
    ]);
    expect(Math.abs(Date.now() - Date.parse(entries[0].at))).toBeLessThan(60_000);
    expect(Object.keys((await stored())[0].new_values).sort()).toEqual([
      'created_by',
      'number',
      'state',
      'title',
      'total',
    ]);
  });

  test('covers lines and their totals, but not their order', async () => {
    const cost = await add(OWNER, 'costs', { claim_id: ID, amount: 5 });
    await as(OWNER, `update mymodule_costs set amount = 7`);
    await add(OWNER, 'trips', { claim_id: ID, place: 'North' });
    await as(OWNER, `update mymodule_trips set position = 9`);
    await as(OWNER, `delete from mymodule_trips`);

    const entries = await historyFor(OWNER);
    expect(actionsIn(entries)).toEqual([
      'delete trips',
      'add trips',
      'change',
      'change costs',
      'change',
      'add costs',
      'add',
    ]);
    expect(entries[0].changes).toEqual({ place: { from: 'North', to: null } });
    expect(entries[2].changes).toEqual({ total: { from: 5, to: 7 } });
    expect(entries[3]).toMatchObject({ line: { id: cost }, changes: { amount: { from: 5, to: 7 } } });
  });

  test('covers an upsert, and a link that goes because its row was deleted', async () => {
    const tag = await add(OWNER, 'tags', { name: 'Travel' });
    await as(
      OWNER,
      `insert into mymodule_claims (id, organization_id, labels) values ('${ID}', '${ORG}', '{${tag}}')
      on conflict (id) do update set labels = excluded.labels`,
    );
    await as(COLLEAGUE, `delete from mymodule_tags`);
    expect((await historyFor(OWNER)).slice(0, 2)).toMatchObject([
      { by: COLLEAGUE, changes: { labels: { from: [tag], to: null } } },
      { by: OWNER, changes: { labels: { from: null, to: [tag] } } },
    ]);
  });

  test('takes a change of id for a delete and an add, whatever the columns are called', async () => {
    await database.exec(
      'alter table mymodule_claims add r text, add lines text, add recorded text, add vals text',
    );
    await change(`id = gen_random_uuid(), lines = 'New'`);
    const { id, changes } = await lastDeletion();
    expect([id, changes.title.from]).toEqual([ID, 'Secret']);
    ID = await as(OWNER, 'select id from mymodule_claims');
    expect(await historyFor(OWNER)).toMatchObject([{ action: 'add', changes: { lines: { to: 'New' } } }]);
    await database.exec('alter table mymodule_claims drop r, drop lines, drop recorded, drop vals');
  });

  test('is read in pages, and so are the deleted rows', async () => {
    await database.exec(`do $$ begin
      for n in 1..60 loop update mymodule_claims set note = n where id = '${ID}'; end loop;
      insert into mymodule_claims (organization_id) select '${ORG}' from generate_series(1, 30);
      delete from mymodule_claims where organization_id = '${ORG}' and id <> '${ID}';
    end $$`);
    const first = await historyFor(OWNER);
    const notes = [...first, ...(await historyFor(OWNER, first.at(-1).entry))].map(
      ({ changes }) => changes.note?.to,
    );
    expect(first).toHaveLength(50);
    expect(notes).toEqual([...Array.from({ length: 60 }, (_, index) => String(60 - index)), undefined]);

    const { rows, next } = await deletedFor(ADMIN);
    const rest = await deletedFor(ADMIN, next);
    expect([new Set([...rows, ...rest.rows].map(({ id }) => id)).size, rest.next]).toEqual([30, null]);
  });

  test('remembers the name of somebody who has left since', async () => {
    await database.exec(`delete from organization_members where user_id = '${OWNER}'`);
    expect(await as(ADMIN, `select mymodule_people('${ORG}', ids => '["${OWNER}"]')`)).toMatchObject([
      { isFormer: true },
    ]);
  });
});

describe('privacy', () => {
  test('a row’s history is for those who can read the row, and once it is deleted for admins', async () => {
    const lengths = async () => {
      const found = [];
      for (const user of [OWNER, ADMIN, COLLEAGUE, OUTSIDER]) found.push((await historyFor(user))?.length);
      return [...found, (await historyFor(OUTSIDER, null, OTHER_ORG)).length];
    };
    expect(await lengths()).toEqual([1, 1, 0, undefined, 0]);
    await remove();
    expect(await lengths()).toEqual([0, 2, 0, undefined, 0]);
    expect(await as(ADMIN, `select mymodule_history('${ORG}', 'organization_members', '${ID}')`)).toBe(
      '22023',
    );
  });

  test('only an admin of its organization sees, restores or erases a deleted row', async () => {
    await remove();
    const deletion = await lastDeletion();
    expect([await deletedFor(OWNER), await deletedFor(OUTSIDER)]).toEqual(['42501', null]);
    expect((await deletedFor(OUTSIDER, null, OTHER_ORG)).rows).toEqual([]);
    for (const act of [restore, erase]) {
      const answers = [
        await act(OWNER, deletion),
        await act(OUTSIDER, deletion),
        await act(OUTSIDER, deletion, OTHER_ORG),
      ];
      expect(answers).toEqual(['42501', null, 'PT409']);
    }
    for (const name of ['put_back', 'erase'])
      expect(
        await as(OWNER, `select mymodule_internal.${name}('${ORG}', 'mymodule_claims', ${deletion.entry})`),
      ).toBe('42501');
    expect(
      await as(OUTSIDER, `select mymodule_internal.entries_of('${ORG}', 'mymodule_claims', '${ID}', null)`),
    ).toEqual([]);
    expect(await lastDeletion()).toEqual(deletion);
  });

  test('a row that a policy hid from admins stays hidden once it is deleted', async () => {
    await remove();
    const deletion = await lastDeletion();
    await database.exec(`create policy hide on mymodule_claims as restrictive for select to authenticated
      using (title is distinct from 'Secret' or created_by = auth.uid())`);
    try {
      expect([await lastDeletion(), await historyFor(ADMIN), await restore(ADMIN, deletion)]).toEqual([
        undefined,
        [],
        'PT409',
      ]);
    } finally {
      await database.exec('drop policy hide on mymodule_claims');
    }
  });

  test('a row that takes a deleted one’s id gets none of its history, and does not hide the delete', async () => {
    await remove();
    await add(OUTSIDER, 'claims', { id: ID }, OTHER_ORG);
    expect(actionsIn(await historyFor(OUTSIDER, null, OTHER_ORG))).toEqual(['add']);
    await remove(OUTSIDER);

    await add(COLLEAGUE, 'claims', { id: ID, title: 'Mine' });
    const own = await historyFor(COLLEAGUE);
    expect([actionsIn(own), await historyFor(COLLEAGUE, own[0].entry)]).toEqual([['add'], []]);
    const deletion = await lastDeletion();
    await remove(COLLEAGUE);
    expect(await restore(ADMIN, deletion)).toBe('23505');

    await erase(ADMIN, deletion);
    expect(JSON.stringify(await stored())).not.toContain('Secret');
    expect(actionsIn(await historyFor(ADMIN))).toEqual(['delete', 'add']);
    expect(actionsIn(await historyFor(OUTSIDER, null, OTHER_ORG))).toEqual(['delete', 'add']);
  });

  test.each([
    'select * from mymodule_internal.history',
    'select * from mymodule_internal.kept_history',
    'select * from mymodule_internal.deletions',
    `insert into mymodule_internal.history (action) values ('add')`,
    'update mymodule_internal.history set made_by = null',
    'delete from mymodule_internal.history',
    'update mymodule_internal.history_tables set kept_days = 1',
    'insert into mymodule_internal.restores values (pg_current_xact_id())',
    `call mymodule_internal.drop_history('mymodule_claims')`,
    `call mymodule_internal.rename_in_history('mymodule_claims', 'title', 'note')`,
  ])('not even an admin can: %s', async (statement) => expect(await as(ADMIN, statement)).toBe('42501'));
});

describe('a deleted row', () => {
  test('comes back as it was, with the lines that went with it, and a person who has left', async () => {
    const early = await add(OWNER, 'costs', { claim_id: ID, amount: 1 });
    for (const amount of [2, 3]) await add(OWNER, 'costs', { claim_id: ID, amount });
    await add(OWNER, 'trips', { claim_id: ID, place: 'North' });
    await as(OWNER, `delete from mymodule_costs where id = '${early}'`);
    await change(`state = 'sent', helper_id = '${COLLEAGUE}'`);
    const contents = async () => [await rowsOf('claims'), await rowsOf('costs'), await rowsOf('trips')];
    const [before, earlier] = [await contents(), await historyFor(OWNER)];

    await remove();
    await database.exec(`delete from organization_members where user_id = '${COLLEAGUE}'`);
    const deletion = await lastDeletion();
    expect(deletion).toMatchObject({
      id: ID,
      by: OWNER,
      lineCount: 3,
      changes: { title: { from: 'Secret' } },
    });
    expect(deletion.lines.map(({ changes }) => (changes.amount ?? changes.place).from)).toEqual([
      2,
      3,
      'North',
    ]);

    expect(await restore(ADMIN, deletion)).toEqual({ id: ID });
    expect(await contents()).toEqual(before);
    const [restored, deleted, ...others] = await historyFor(OWNER);
    expect([restored.action, restored.by, restored.changes, deleted.action]).toEqual([
      'restore',
      ADMIN,
      {},
      'delete',
    ]);
    expect(others).toEqual(earlier);
    expect([await lastDeletion(), await restore(ADMIN, deletion)]).toEqual([undefined, 'PT409']);

    await remove();
    await restore(ADMIN, await lastDeletion());
    expect(await contents()).toEqual(before);
  });

  test('comes back without its files, and without links to rows that have gone', async () => {
    const [kept, lost] = [await add(OWNER, 'tags', { name: 'A' }), await add(OWNER, 'tags', { name: 'B' })];
    const scan = { path: `${ORG}/scan`, name: 'scan.txt', type: 'text/plain', size: 1 };
    await database.exec(
      `insert into storage.objects (bucket_id, name, owner_id) values ('mymodule_files', '${scan.path}', '${OWNER}')`,
    );
    await change(`labels = '{${kept},${lost}}', scan = '${JSON.stringify(scan)}'`);
    await remove();
    await as(OWNER, `delete from mymodule_tags where id = '${lost}'`);

    await restore(ADMIN, await lastDeletion());
    expect((await historyFor(OWNER))[0].changes).toEqual({
      scan: { from: scan, to: null },
      labels: { from: [kept, lost], to: [kept] },
    });
  });

  test('stays deleted while its value is taken, its reference is gone or the plan is full', async () => {
    const tag = await add(OWNER, 'tags', { name: 'A' });
    await change(`tag_id = '${tag}'`);
    await remove();
    const deletion = await lastDeletion();
    await add(OWNER, 'claims', { title: 'Secret' });
    expect(await restore(ADMIN, deletion)).toBe('23505');
    await as(OWNER, `delete from mymodule_claims`);
    await as(OWNER, `delete from mymodule_tags`);
    expect(await restore(ADMIN, deletion)).toBe('23503');

    await add(OWNER, 'tags', { id: tag, name: 'A' });
    await database.exec('call mymodule_internal.set_max_items(1)');
    expect(await restore(ADMIN, deletion)).toBe('PT402');
    // There is room for the row alone, since its entries are no items.
    await database.exec('call mymodule_internal.set_max_items(2)');
    expect(await restore(ADMIN, deletion)).toEqual({ id: ID });
    await database.exec('call mymodule_internal.set_max_items(null)');
  });

  test('is erased for good with its lines, which leaves only a note of who did it', async () => {
    await add(OWNER, 'trips', { claim_id: ID, place: 'North' });
    await remove();
    await restore(ADMIN, await lastDeletion());
    await remove();
    const deletion = await lastDeletion();
    await erase(ADMIN, deletion);

    expect(await stored()).toMatchObject([
      { action: 'erase', made_by: ADMIN, old_values: null, new_values: null },
    ]);
    expect(await lastDeletion()).toMatchObject({
      id: ID,
      action: 'erase',
      by: ADMIN,
      changes: {},
      lines: [],
    });
    expect([await restore(ADMIN, deletion), await erase(ADMIN, deletion)]).toEqual(['PT409', 'PT409']);
  });
});

test('a write does not read a history that has grown since Postgres planned it', async () => {
  async function entriesRead() {
    await database.rows('select pg_stat_force_next_flush()');
    const [{ read }] = await database.rows(
      `select (seq_tup_read + idx_tup_fetch)::int as read from pg_stat_user_tables where relname = 'history'`,
    );
    return read;
  }
  await database.exec('delete from mymodule_internal.history');
  await database.exec('vacuum analyze mymodule_internal.history');
  // After five runs, Postgres keeps a plan.
  for (let count = 0; count < 10; count++) await change(`note = '${count}'`);
  await database.exec(`insert into mymodule_internal.history (organization_id, recorded, row_id, action)
    select '${OTHER_ORG}', 'mymodule_claims', gen_random_uuid(), 'add' from generate_series(1, 2000)`);

  const before = await entriesRead();
  await change(`note = 'Later'`);
  expect((await entriesRead()) - before).toBeLessThan(20);
});

describe('the generator', () => {
  test('sets how long entries are kept. An expired one is hidden, and any later write deletes it', async () => {
    await generate('history claims', { days: '30' });
    await change(`note = 'Recent'`);
    await database.exec(`update mymodule_internal.history set made_at = now() - case action when 'add' then '31 days' else interval '29 days' end
      where row_id = '${ID}'`);
    expect([actionsIn(await historyFor(OWNER)), (await deletedFor(ADMIN)).keptDays]).toEqual([
      ['change'],
      30,
    ]);
    await add(OUTSIDER, 'claims', { title: 'Other' }, OTHER_ORG);
    expect(actionsIn(await stored())).toEqual(['change']);
  });

  test('has entries follow a rename, and keeps a dropped column’s values from a later one of its name', async () => {
    await change(`note = 'Taxi'`);
    await add(OWNER, 'trips', { claim_id: ID, place: 'North' });
    await remove();
    for (const line of [
      'rename claims title subject',
      'rename trips place town',
      'drop claims note',
      'column claims note:integer',
    ])
      await generate(line);

    expect(await restore(ADMIN, await lastDeletion())).toEqual({ id: ID });
    expect([await rowsOf('claims'), await rowsOf('trips')]).toMatchObject([
      [{ row: { subject: 'Secret', note: null } }],
      [{ row: { town: 'North' } }],
    ]);
    const [restored, , trip, note, added] = (await historyFor(OWNER)).map(({ changes }) => changes);
    expect(restored).toEqual({});
    expect([trip.town.to, note, added.subject.to]).toEqual([
      'North',
      { note: { from: null, to: 'Taxi', isDropped: true } },
      'Secret',
    ]);
    await database.exec(`call mymodule_internal.rename_column('mymodule_claims', 'subject', 'title')`);
  });

  test.each([
    ['history trips', undefined, 'generate -- history claims'],
    ['history claims', undefined, 'has a history already'],
    ['history tags', '0', 'no history to take back'],
    ['history tags', '1.5', 'takes a whole number'],
  ])('refuses "%s" with the days %s', (line, days, reason) =>
    expect(generate(line, { days })).rejects.toThrow(reason),
  );

  test('takes a history away with its table, or by itself', async () => {
    const tables = async () =>
      (
        await database.rows(`
      select distinct coalesce(lines, recorded)::text as name from mymodule_internal.history order by 1`)
      ).map(({ name }) => name);
    await add(OWNER, 'costs', { claim_id: ID, amount: 2 });
    await generate('drop trips');
    expect(await tables()).toEqual(['mymodule_claims', 'mymodule_costs']);
    await generate('history claims', { days: '0' });
    expect(await add(OWNER, 'costs', { claim_id: ID, amount: 1 })).toHaveLength(36);
    expect(await tables()).toEqual([]);
  });
});
