import { afterAll, beforeEach, expect, test } from 'vitest';
import { createPlainPostgres } from '@/dev/backend/plain-postgres';

const [user, org, otherOrg] = [crypto.randomUUID(), crypto.randomUUID(), crypto.randomUUID()];
const database = await createPlainPostgres();
afterAll(database.close);
await database.exec(`
  insert into organizations values ('${org}', 'Ours'), ('${otherOrg}', 'Also ours');
  insert into organization_members select '${user}', id from organizations;
  create function shout(org uuid, input jsonb) returns integer language sql as $$
    with changed as (update public.platform_notes set text = text || (input ->> 'mark') where organization_id = org returning 1)
    select count(*)::int from changed $$;
  set request.jwt.claim.sub = '${user}';
  set role authenticated;`);
beforeEach(() => database.exec('delete from mymodule_jobs; delete from platform_notes'));

const value = async (expression) => (await database.rows(`select ${expression} as value`))[0].value;
const begin = () => value(`mymodule_begin_staging('${org}', 'test', 3, false)`);
const stage = (job, position, input) =>
  database.exec(`insert into mymodule_job_steps values ('${job}', '${org}', ${position}, '${input}')`);
const end = (job, key = 'key', hash = 'hash') =>
  value(`mymodule_end_staging('${org}', '${job}', 2, '${key}', '${hash}')`);
async function start(key, hash) {
  const job = await begin();
  await stage(job, 0, '[1, 2]');
  await stage(job, 1, '[3]');
  return end(job, key, hash);
}
const claim = (job, from = org) => value(`mymodule_claim_step('${from}', '${job}')`);
const note = (text, more) => ({ insert: 'platform_notes', rows: [{ text, ...more }] });
const commit = (job, step, writes, findings = []) =>
  value(
    `mymodule_commit_step('${org}', '${job}', ${step}, '${JSON.stringify(writes)}', '${JSON.stringify(findings)}')`,
  );
const notes = () => value('array(select text from platform_notes order by text)');
const steps = () => database.rows('select input, report from mymodule_job_steps order by position');

test('a lease keeps a second worker off the step until it runs out', async () => {
  const job = await start();
  expect((await claim(job)).input).toEqual([1, 2]);
  expect((await claim(job)).input).toBeUndefined();
  await database.exec(`update mymodule_jobs set leased_until = now() - interval '1 second'`);
  expect((await claim(job)).input).toEqual([1, 2]);
  expect(await claim(job, otherOrg)).toBeNull();
});

test('a step is applied once, however many workers finish it; at the end only the report is left', async () => {
  const job = await start();
  expect([await commit(job, 0, [note('a')], ['odd']), await commit(job, 0, [note('again')])]).toEqual([
    true,
    false,
  ]);
  await commit(job, 1, [
    note('b', { organization_id: otherOrg }),
    { insert: 'platform_notes', rows: [] },
    { call: 'shout', with: { mark: '!' } },
  ]);
  expect(await notes()).toEqual(['a!', 'b!']);
  expect((await claim(job)).job).toMatchObject({
    status: 'done',
    done: 3,
    total: 3,
    written: 4,
    reported: 1,
  });
  expect(await steps()).toEqual([{ input: null, report: ['odd'] }]);
});

test('a commit can claim the next step, but not one that another worker holds', async () => {
  const job = await start();
  const commitAndClaim = (step, text, from = org) =>
    value(`mymodule_commit_and_claim('${from}', '${job}', ${step}, '${JSON.stringify([note(text)])}', '[]')`);
  await claim(job);
  expect(await commitAndClaim(0, 'elsewhere', otherOrg)).toBeNull();
  expect(await commitAndClaim(0, 'a')).toMatchObject({ job: { done: 2, attempts: 1 }, input: [3] });
  expect((await commitAndClaim(0, 'again')).input).toBeUndefined();
  expect(await commitAndClaim(1, 'b')).toEqual({ job: expect.objectContaining({ status: 'done' }) });
  expect(await notes()).toEqual(['a', 'b']);
});

test('if one write fails, neither the others nor the checkpoint stay', async () => {
  const job = await start();
  await expect(commit(job, 0, [note('a'), note('b', { parent_id: crypto.randomUUID() })])).rejects.toThrow(
    'foreign key',
  );
  expect(await notes()).toEqual([]);
  expect((await claim(job)).job).toMatchObject({ done: 0, next_step: 0 });
});

test('after a cancel nothing more is written, and the staged input is gone', async () => {
  const job = await start();
  await database.exec(`update mymodule_jobs set status = 'cancelled'`);
  expect(await commit(job, 0, [note('late')])).toBe(false);
  expect([await notes(), await steps()]).toEqual([[], []]);
});

test('one key makes one job, and only for one input', async () => {
  const job = await start();
  expect([await start(), await start('key', 'another hash')]).toEqual([job, null]);
  expect(await steps()).toHaveLength(2);
});

test('starting a job prunes those untouched for a week', async () => {
  await database.exec(`insert into mymodule_jobs (organization_id, kind, total, updated_at)
    values ('${org}', 'old', 0, now() - interval '8 days'), ('${org}', 'recent', 0, now() - interval '6 days')`);
  await start();
  expect(await value('array(select kind from mymodule_jobs order by kind)')).toEqual(['recent', 'test']);
});

test('a job whose staging broke off never runs, and a later start clears it away', async () => {
  const job = await begin();
  await stage(job, 0, '[1, 2]');
  expect((await claim(job)).input).toBeUndefined();
  expect(await commit(job, 0, [note('early')])).toBe(false);
  await expect(end(job)).rejects.toThrow('not stored whole');

  await database.exec(`reset role;
    insert into mymodule_jobs (organization_id, kind, total, status, is_personal, created_by, updated_at)
    values ('${org}', 'a colleague’s', 1, 'staging', true, gen_random_uuid(), now() - interval '16 minutes');
    set role authenticated`);
  await start();
  expect(await value('array(select kind || status from mymodule_jobs order by status)')).toEqual([
    'testrunning',
    'teststaging',
  ]);
});

test('a deployment that starts a job in one call still can', async () => {
  const job = await value(`mymodule_start_job('${org}', 'test', 'key', 'hash', '[[1, 2], [3]]')`);
  expect((await claim(job)).input).toEqual([1, 2]);
});
