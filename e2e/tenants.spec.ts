import { ANON_KEY } from '../dev/backend/accounts';
import { readClaims } from '../lib/shell/claims';
import { expect, test } from './support/routes';
import {
  factsOf,
  holdsOneRow,
  insertSample,
  moduleTables,
  sampleRow,
  tableFacts,
} from './support/sample-row';
import { signIn } from './support/supabase';

// A write that reads nothing back is not stopped by the policy for reading.
const BLIND = { Prefer: 'return=minimal' };

// These run for every table that the migrations make. A new table needs no edit here.
for (const table of moduleTables()) {
  test.describe(table.name, () => {
    const key = table.columns[0].name;
    const parent = tableFacts(table)?.parent;
    const send = (url, method, headers, body) =>
      fetch(url, {
        method,
        headers: { 'Content-Type': 'application/json', Prefer: 'return=representation', ...headers },
        body: JSON.stringify(body),
      });

    // No role may help to cross over, so the member of both has the highest.
    test.beforeEach(async ({ sessions, organization, otherOrganization }) => {
      for (const each of [organization, otherOrganization]) await each.setRole(sessions.both, 'admin');
    });

    const intruders = {
      'an outsider, straight at Supabase': ({ platform, sessions }) => [
        `${platform.supabaseUrl}/rest/v1`,
        { apikey: ANON_KEY, Authorization: `Bearer ${sessions.alpha.access_token}` },
      ],
      'nobody, straight at Supabase': ({ platform }) => [
        `${platform.supabaseUrl}/rest/v1`,
        { apikey: ANON_KEY },
      ],
      'an outsider, through the proxy': ({ platform, sessions, otherOrganization }) => [
        `${platform.moduleUrl}/api/db`,
        otherOrganization.headers(sessions.alpha),
      ],
      'a member of both, through the proxy from their other organization': ({
        platform,
        sessions,
        organization,
      }) => [`${platform.moduleUrl}/api/db`, organization.headers(sessions.both)],
    };

    for (const [who, arrive] of Object.entries(intruders)) {
      test(`${who} can neither read nor write`, async ({
        platform,
        sessions,
        organization,
        otherOrganization,
      }) => {
        const [row] = await otherOrganization.insert(table.name, [await sampleRow(table, otherOrganization)]);
        const fresh = await sampleRow(table, otherOrganization);
        const filter = `?${key}=eq.${row[key]}`;
        const own = await send(
          `${platform.moduleUrl}/api/db/${table.name}${filter}`,
          'GET',
          otherOrganization.headers(),
        );
        expect(await own.json(), 'its own member reads it').toEqual([row]);

        const before = await otherOrganization.rows(table.name, key);
        const [base, headers] = arrive({ platform, sessions, organization, otherOrganization });
        const upsert = { Prefer: 'return=representation,resolution=merge-duplicates' };
        for (const [method, query, body, extra] of [
          ['GET', ''],
          ['GET', filter],
          ['POST', '', fresh],
          ['POST', '', fresh, BLIND],
          ['POST', '', row, upsert],
          ['POST', '', { ...row, organization_id: organization.id }, upsert],
          ['PUT', filter, row],
          ['PATCH', filter, { created_at: '2001-01-01' }],
          ['PATCH', filter, { organization_id: organization.id }],
          ['DELETE', filter],
        ]) {
          const response = await send(
            `${base}/${table.name}${query}`,
            method,
            { ...headers, ...extra },
            body,
          );
          if (response.ok)
            expect(await response.text(), `${method} ${query}`).not.toContain(otherOrganization.id);
          expect(await otherOrganization.rows(table.name, key), `after ${method} ${query}`).toEqual(before);
        }
      });
    }

    test('a user of no organization changes nothing with a write that has no filter', async ({
      platform,
      organization,
    }) => {
      await organization.insert(table.name, [await sampleRow(table, organization)]);
      const before = await organization.rows(table.name, key);
      const { access_token } = await signIn(platform.supabaseUrl, 'none');
      const headers = { apikey: ANON_KEY, Authorization: `Bearer ${access_token}`, ...BLIND };
      for (const [method, body] of [['PATCH', { created_at: '2001-01-01' }], ['DELETE']]) {
        await send(`${platform.supabaseUrl}/rest/v1/${table.name}`, method, headers, body);
        expect(await organization.rows(table.name, key), `after ${method}`).toEqual(before);
      }
    });

    if (table.uniqueKeys.some(({ columns }) => columns.join() === 'organization_id,id')) {
      test('an upsert through the proxy changes its own row, and no other organization’s', async ({
        platform,
        sessions,
        organization,
        otherOrganization,
      }) => {
        const [row] = await organization.insert(table.name, [await sampleRow(table, organization)]);
        const upsertIn = async (target) =>
          send(
            `${platform.moduleUrl}/api/db/${table.name}?on_conflict=id, organization_id`,
            'POST',
            { ...target.headers(sessions.both), Prefer: 'resolution=merge-duplicates' },
            {
              ...(await sampleRow(table, target, sessions.both)),
              // A line cannot move to another parent.
              ...(parent && target === organization && { [parent.column]: row[parent.column] }),
              id: row.id,
              created_at: '2001-01-01T00:00:00Z',
            },
          );
        const createdAt = async () =>
          (await organization.rows(table.name)).find(({ id }) => id === row.id).created_at;

        expect((await upsertIn(otherOrganization)).status).toBe(409);
        expect(await createdAt()).toBe(row.created_at);
        expect((await upsertIn(organization)).ok).toBe(true);
        expect(await createdAt()).toContain('2001-01-01');
      });
    }

    for (const column of table.columns) {
      const { refersTo } = factsOf(column, table);
      if (!refersTo || holdsOneRow(table)) continue;
      test(`a member of both cannot point ${column.name} at the other organization’s row`, async ({
        platform,
        sessions,
        organization,
        otherOrganization,
      }) => {
        const headers = { apikey: ANON_KEY, Authorization: `Bearer ${sessions.both.access_token}` };
        const referTo = async (owner) =>
          send(`${platform.supabaseUrl}/rest/v1/${table.name}`, 'POST', headers, {
            ...(await sampleRow(table, organization, sessions.both)),
            [column.name]: (await insertSample(refersTo.table, owner)).id,
          });
        expect((await referTo(organization)).status).toBe(201);
        // A line's policy looks for its parent before the foreign key does.
        const code = column.name === parent?.column ? '42501' : '23503';
        expect(await (await referTo(otherOrganization)).json()).toMatchObject({ code });
      });
    }

    test('a member of both cannot move a row between them', async ({
      platform,
      sessions,
      organization,
      otherOrganization,
    }) => {
      const [row] = await organization.insert(table.name, [await sampleRow(table, organization)]);
      const headers = { apikey: ANON_KEY, Authorization: `Bearer ${sessions.both.access_token}` };
      await send(`${platform.supabaseUrl}/rest/v1/${table.name}?${key}=eq.${row[key]}`, 'PATCH', headers, {
        organization_id: otherOrganization.id,
      });
      expect(await otherOrganization.rows(table.name, key)).toEqual([]);
    });
  });
}

test('user_metadata makes nobody a member', async ({ platform, organization, request }) => {
  const claims = { organization_id: organization.id, organization_ids: [organization.id] };
  const { access_token } = await signIn(platform.supabaseUrl, 'none');
  const updated = await request.put(`${platform.supabaseUrl}/auth/v1/user`, {
    headers: { apikey: ANON_KEY, Authorization: `Bearer ${access_token}` },
    data: { data: claims },
  });
  expect((await updated.json()).user_metadata).toMatchObject(claims);

  const session = await signIn(platform.supabaseUrl, 'none');
  expect(readClaims(session.access_token)).toMatchObject({ user_metadata: claims });
  const headers = organization.headers(session);
  expect((await request.get(`${platform.moduleUrl}/api/session`, { headers })).status()).toBe(403);
});
