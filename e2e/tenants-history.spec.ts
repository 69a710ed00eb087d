import { ANON_KEY } from '../dev/backend/accounts';
import { hasCreators } from '../lib/access/roles';
import { expect, test } from './support/routes';
import { fileColumnsOf, factsOf, insertSample, moduleTables, tableFacts } from './support/sample-row';

const straight = (session) => ({
  apikey: ANON_KEY,
  ...(session && { Authorization: `Bearer ${session.access_token}` }),
});

const ROUTES = {
  history: ({ id }) => ['GET', `history?id=${id}`],
  deleted_rows: () => ['GET', 'deleted'],
  restore_row: ({ entry }) => ['POST', `deleted/${entry}`],
  erase_history: ({ entry }) => ['DELETE', `deleted/${entry}`],
};

const WAYS = {
  'through the route': ({ moduleUrl }, table, session, asked, name, given) => {
    const [method, path] = ROUTES[name](given);
    return fetch(`${moduleUrl}/api/tables/${table}/${path}`, {
      method,
      headers: session && asked.headers(session),
    });
  },
  'straight at Supabase': ({ supabaseUrl }, table, session, asked, name, given) =>
    fetch(`${supabaseUrl}/rest/v1/rpc/mymodule_${name}`, {
      method: 'POST',
      headers: { ...straight(session), 'Content-Type': 'application/json' },
      body: JSON.stringify({ org: asked.id, table_name: table, ...given }),
    }),
};

// These run for every table that has a history. A new one needs no edit here.
for (const table of moduleTables().filter((each) => tableFacts(each)?.hasHistory)) {
  const { access } = tableFacts(table);
  // Files do not come back, so a row that needs one cannot.
  const canBeRestored = !fileColumnsOf(table).some((column) => factsOf(column, table).isRequired);

  test(`${table.name}: its history is as private as its rows, and deleted ones are the admins’`, async ({
    platform,
    sessions,
    organization,
    otherOrganization,
  }) => {
    const { alpha, beta, both, member, viewer } = sessions;
    await otherOrganization.setRole(both, 'admin');
    const callers = {
      nobody: [undefined, organization],
      outsider: [beta, organization],
      'admin of the other': [both, otherOrganization],
      viewer: [viewer, organization],
      colleague: [both, organization],
      creator: [member, organization],
      admin: [alpha, organization],
    };
    const allButAdmin = Object.values(callers).slice(0, -1);

    for (const [way, send] of Object.entries(WAYS)) {
      async function ask([session, asked], name, given = {}) {
        const response = await send(platform, table.name, session, asked, name, given);
        return response.ok ? response.json() : undefined;
      }
      async function whoGets(name, given, isAnswer) {
        const names = [];
        for (const [who, caller] of Object.entries(callers))
          if (isAnswer(await ask(caller, name, given))) names.push(who);
        return names;
      }
      const { id } = await insertSample(
        table.name,
        organization,
        hasCreators(access) ? { created_by: member.user.id } : {},
      );
      const readers = () => whoGets('history', { id }, (entries) => entries?.length);
      const isThere = async () => (await organization.rows(table.name)).some((row) => row.id === id);
      async function remove() {
        await fetch(`${platform.supabaseUrl}/rest/v1/${table.name}?id=eq.${id}`, {
          method: 'DELETE',
          headers: straight(alpha),
        });
        const [deletion] = (await ask(callers.admin, 'deleted_rows')).rows;
        expect(deletion, way).toMatchObject({ id, action: 'delete', by: alpha.user.id });
        return { entry: deletion.entry };
      }

      expect(await readers(), way).toEqual([
        ...(access === 'private' ? [] : ['viewer', 'colleague']),
        'creator',
        'admin',
      ]);
      let deletion = await remove();
      expect(await readers(), way).toEqual(['admin']);
      expect(await whoGets('deleted_rows', {}, (page) => page?.rows.length), way).toEqual(['admin']);

      for (const caller of allButAdmin)
        for (const name of ['restore_row', 'erase_history']) await ask(caller, name, deletion);
      expect(await isThere(), way).toBe(false);
      await ask(callers.admin, 'restore_row', deletion);
      expect(await isThere(), way).toBe(canBeRestored);

      if (canBeRestored) deletion = await remove();
      await ask(callers.admin, 'erase_history', deletion);
      expect(await ask(callers.admin, 'history', { id }), way).toMatchObject([
        { action: 'erase', by: alpha.user.id, changes: {} },
      ]);
    }
  });
}

test('the Data API serves neither the entries nor the functions behind them', async ({
  platform,
  sessions,
  organization,
  request,
}) => {
  const schema = 'mymodule_internal';
  const headers = { ...straight(sessions.alpha), 'Accept-Profile': schema, 'Content-Profile': schema };
  for (const [method, path, data] of [
    ['GET', 'history'],
    ['GET', 'remembered_people'],
    ['DELETE', 'history?entry=gt.0'],
    [
      'POST',
      'rpc/entries_of',
      { org: organization.id, target: 'mymodule_jobs', id: organization.id, before: null },
    ],
  ]) {
    const response = await request.fetch(`${platform.supabaseUrl}/rest/v1/${path}`, {
      method,
      headers,
      data,
    });
    expect(response.ok(), `${method} ${path}`).toBe(false);
  }
});
