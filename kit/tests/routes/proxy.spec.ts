import { createTables } from '@/lib/data/tables';
import { expect } from '@/e2e/support/routes';
import { routeTest as base } from '../modules/example';

// Every request comes from a member of both organizations, whom row-level security alone would let through.
const test = base.extend({
  async send({ platform, organization, sessions }, use) {
    await use((path, { headers, ...init } = {}) =>
      fetch(platform.moduleUrl + path, {
        ...init,
        headers: { ...organization.headers(sessions.both), ...headers },
      }),
    );
  },
  async notes({ organization, otherOrganization }, use) {
    const [theirs] = await otherOrganization.insert('platform_notes', [{ text: 'theirs' }]);
    const [ours] = await organization.insert('platform_notes', [{ text: 'ours', parent_id: theirs.id }]);
    await use({ ours, theirs });
    expect(await otherOrganization.rows('platform_notes')).toEqual([theirs]);
    await organization.remove();
  },
});

const NOTES = '/api/db/platform_notes';

test('no query string reaches the other organization', async ({ send, notes, otherOrganization: { id } }) => {
  const queries = [
    `id=eq.${notes.theirs.id}`,
    `organization_id=eq.${id}`,
    `organization_id=in.(${id})&text=neq.x`,
    `organization_id=not.is.null&text=neq.x`,
    `or=(organization_id.eq.${id},text.eq.theirs)`,
    `and=(organization_id.eq.${id})`,
    `not.and=(organization_id.neq.${id})&text=neq.x`,
    `%22organization_id%22=eq.${id}`,
    `organization_id%20=eq.${id}`,
    `platform_notes.organization_id=eq.${id}&text=neq.x`,
    `text=eq.theirs%23`,
    `text=eq.theirs;organization_id=eq.${id}`,
  ];
  for (const query of queries) {
    for (const method of ['GET', 'PATCH', 'DELETE']) {
      const body = method === 'PATCH' ? '{"text":"changed"}' : undefined;
      const response = await send(`${NOTES}?${query}`, {
        method,
        body,
        headers: { Prefer: 'return=representation' },
      });
      expect(await response.text(), `${method} ${query}`).not.toContain(`"id":"${notes.theirs.id}"`);
    }
  }
});

test('a delete meant for another organization is refused, not turned on this one', async ({
  send,
  notes,
  organization,
  otherOrganization,
}) => {
  const response = await send(`${NOTES}?organization_id=eq.${otherOrganization.id}&text=not.is.null`, {
    method: 'DELETE',
  });
  expect(response.status).toBe(400);
  expect(await organization.rows('platform_notes')).toEqual([notes.ours]);
});

test('embedded tables are held to the organization too', async ({ send, notes, organization }) => {
  const [child] = await organization.insert('platform_notes', [{ text: 'child', parent_id: notes.ours.id }]);
  const read = async (select, id) => (await send(`${NOTES}?select=${select}&id=eq.${id}`)).text();

  expect(await read('parent:parent_id(text)', child.id)).toBe('[{"parent":{"text":"ours"}}]');
  expect(await read('parent:parent_id(text)', notes.ours.id)).toBe('[{"parent":null}]');
  expect(await read('"rodzic ż": parent_id ( "treść":text )', child.id)).toBe(
    '[{"rodzic ż":{"treść":"ours"}}]',
  );
  expect(await read('"rodzic ż":parent_id(text)', notes.ours.id)).toBe('[{"rodzic ż":null}]');
  expect(await read('parent_id(text),x:parent_id(text)', notes.ours.id)).toContain('an alias of its own');
  for (const select of [
    'parent_id(parent_id(text))',
    '...parent_id(...parent_id(text))',
    'a:parent_id(id),parent_id(parent_id(text))',
    'parent_id(%22parent_id%22(text))',
    'organizations(organization_members(organizations(platform_notes(text))))',
  ]) {
    expect(await read(select, child.id), select).not.toContain('theirs');
  }
});

test('no body or header writes into the other organization', async ({
  send,
  notes,
  organization,
  otherOrganization: { id },
}) => {
  const write = async (method, query, body, headers) =>
    (await send(NOTES + query, { method, body: JSON.stringify(body), headers })).status;
  const upsert = { Prefer: 'resolution=merge-duplicates' };

  expect(await write('POST', '', { organization_id: id })).toBe(400);
  expect(await write('POST', '', [{}, { organization_id: id }])).toBe(400);
  expect(await write('PATCH', `?id=eq.${notes.ours.id}`, { organization_id: id })).toBe(400);
  expect(await write('POST', '', { id: notes.theirs.id, text: 'taken' }, upsert)).toBe(400);
  expect(await write('POST', '?on_conflict=id', { id: notes.theirs.id, text: 'taken' }, upsert)).toBe(400);
  expect(await write('POST', '?on_conflict=id.,organization_id', notes.ours, upsert)).toBe(400);
  expect(await write('POST', '', { id: notes.theirs.id })).toBe(409);
  expect(await write('PUT', `?id=eq.${notes.theirs.id}`, notes.theirs)).toBe(405);
  expect(await write('POST', '?columns=text', [{ text: 'stamped' }], { 'Content-Profile': 'auth' })).toBe(
    201,
  );
  expect((await organization.rows('platform_notes')).map((row) => row.text).sort()).toEqual([
    'ours',
    'stamped',
  ]);

  const plan = await send(NOTES, {
    headers: { Accept: 'application/vnd.pgrst.plan+json', 'Accept-Profile': 'auth' },
  });
  expect(await plan.json()).toHaveLength(2);
});

test('bad requests are refused by name', async ({ send }) => {
  const refusal = async (path, init) => {
    const response = await send(path, init);
    return `${response.status} ${(await response.json()).message}`;
  };
  const endless = new ReadableStream({
    start: (controller) => controller.enqueue(new Uint8Array(1_100_000)),
  });

  expect(await refusal('/api/db/..%2Frpc%2Fx')).toBe('400 That is not a table name.');
  expect(await refusal('/api/db/no_such_table')).toMatch(/^404 .*no_such_table/);
  expect(await refusal(`${NOTES}?select=nope`)).toMatch(/^400 .*nope/);
  expect(await refusal(`${NOTES}?select=*`, { method: 'DELETE' })).toMatch(/^400 Give at least one filter/);
  expect(await refusal(NOTES, { method: 'POST', body: '{' })).toMatch(/^400 .*not JSON/);
  expect(await refusal(NOTES, { method: 'POST', body: '[1]' })).toMatch(/^400 .*JSON object/);
  expect(await refusal(NOTES, { method: 'POST', body: endless, duplex: 'half' })).toMatch(/^413 .*1 MB/);
  expect(await refusal(`${NOTES}?text=eq.${'x'.repeat(8000)}`)).toMatch(/^413 .*query string/);
});

test('an error keeps the database’s details and hint', async ({ send }) => {
  const { query } = createTables(send);
  expect((await query('platform_notes').single()).error.details).toContain('0 rows');
  expect((await query('platform_notes').eq('texd', 'a')).error.hint).toContain('platform_notes.text');
});

test('a route’s own query, insert, update and remove stay inside the organization', async ({
  send,
  notes,
}) => {
  const response = await send('/api/notes', {
    method: 'POST',
    body: JSON.stringify({ theirs: notes.theirs }),
  });
  expect(await response.json()).toEqual({
    read: ['added', 'ours'],
    changed: ['ours'],
    removed: [],
    smuggled: 'organization_id differs from the X-Organization-Id header.',
  });
});

test('useModuleApi’s functions count, chain in any order, and refuse a write without a filter', async ({
  send,
  organization,
}) => {
  const { query, insert, update, remove } = createTables(send);
  await insert('platform_notes', [{ text: 'a' }, { text: 'b' }, {}]);

  expect(
    await query('platform_notes').select('text', { count: 'exact' }).order('text').limit(1),
  ).toMatchObject({ count: 3, data: [{ text: 'a' }] });
  expect(
    await query('platform_notes').eq('text', 'b').select('*', { count: 'exact', head: true }),
  ).toMatchObject({ count: 1, data: null });
  expect((await query('platform_notes').eq('text', 'b').single()).data).toMatchObject({
    organization_id: organization.id,
  });
  expect((await update('platform_notes', { text: 'c' }, { text: null })).data).toHaveLength(1);

  // A filter named like one of PostgREST's options must not be dropped, which would widen the write.
  expect((await remove('platform_notes', { text: 'a', limit: 1 })).error.message).toContain('limit');
  for (const filters of [undefined, {}, { text: 'a', id: undefined }]) {
    expect((await update('platform_notes', { text: 'x' }, filters)).error.code).toBe('bad_filter');
    expect((await remove('platform_notes', filters)).error.code).toBe('bad_filter');
  }
  expect((await organization.rows('platform_notes')).map((row) => row.text).sort()).toEqual(['a', 'b', 'c']);
});
