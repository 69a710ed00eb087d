import { ANON_KEY } from '../dev/backend/accounts';
import { accessOf } from '../dev/backend/facts';
import { hasCreators } from '../lib/access/roles';
import { expect, test } from './support/routes';
import { holdsOneRow, insertSample, moduleTables, sampleRow, tableFacts } from './support/sample-row';

const ALL = 'read add change delete';

// What each role may do to a row that somebody else has added.
const RIGHTS = {
  everyone: { admin: ALL, member: ALL, viewer: ALL },
  members: { admin: ALL, member: ALL, viewer: 'read' },
  admins: { admin: ALL, member: 'read', viewer: 'read' },
  own: { admin: ALL, member: 'read add', viewer: 'read' },
  private: { admin: ALL, member: 'add', viewer: '' },
};

// Generated before there were roles, and migrated after them. docs/roles.md has the line that it lacks.
const isWithoutRoles = (table) => !accessOf(table) && table.policies.join() === 'members';

const WAYS = {
  'straight at Supabase': ({ supabaseUrl }, _organization, { access_token }) => [
    `${supabaseUrl}/rest/v1`,
    { apikey: ANON_KEY, Authorization: `Bearer ${access_token}` },
  ],
  'through the proxy': ({ moduleUrl }, organization, session) => [
    `${moduleUrl}/api/db`,
    organization.headers(session),
  ],
};

/** Tries each verb on a stored row, and gives those that had an effect. An answer that says otherwise fails. */
async function tryVerbs(table, organization, session, [base, headers], row) {
  const key = table.columns[0].name;
  const send = (method, query, body) =>
    fetch(`${base}/${table.name}${query}`, {
      method,
      headers: { 'Content-Type': 'application/json', Prefer: 'return=minimal', ...headers },
      body: JSON.stringify(body),
    });
  const filter = `?${key}=eq.${row[key]}`;
  const isRead = (await (await send('GET', filter)).json()).length > 0;
  const done = isRead ? ['read'] : [];
  // A viewer cannot upload, and so brings somebody else's file.
  const fresh = await sampleRow(table, organization, session).catch(() => sampleRow(table, organization));
  const parent = tableFacts(table)?.parent;
  if (parent) fresh[parent.column] = row[parent.column];

  for (const [verb, ...request] of [
    ['add', 'POST', '', fresh],
    ['change', 'PATCH', filter, { created_at: '2001-01-01' }],
    ['delete', 'DELETE', filter],
  ]) {
    const before = JSON.stringify(await organization.rows(table.name, key));
    const response = await send(...request);
    const hadEffect = JSON.stringify(await organization.rows(table.name, key)) !== before;
    if (hadEffect) done.push(verb);
    // Supabase itself answers a hidden update or delete as if nothing had matched.
    const mustSayRefused = verb === 'add' || (isRead && base.endsWith('/api/db'));
    if (hadEffect) expect(response.ok, verb).toBe(true);
    else if (mustSayRefused) expect(response.status, `${verb}: ${await response.text()}`).toBe(403);
  }
  return done.join(' ');
}

// These run for every table that the migrations make. A new table needs no edit here.
for (const table of moduleTables().filter((table) => !isWithoutRoles(table) && !holdsOneRow(table))) {
  const { access = accessOf(table) ?? 'members', parent } = tableFacts(table) ?? {};

  test(`${table.name}: each role does what "${access}" allows, and no more`, async ({
    platform,
    sessions,
    organization,
  }) => {
    const { member } = sessions;
    const addedBy = async ({ user }) => {
      const creator = hasCreators(access) && { created_by: user.id };
      if (!parent) return insertSample(table.name, organization, { ...creator });
      // A line is theirs whose parent is.
      const { id } = await insertSample(parent.table, organization, { ...creator });
      return insertSample(table.name, organization, { [parent.column]: id });
    };

    for (const [role, ofRows] of Object.entries(RIGHTS[access])) {
      // Adding a line changes its parent.
      const rights = parent && !ofRows.includes('change') ? ofRows.replace('add', '').trim() : ofRows;
      await organization.setRole(member, role);
      for (const [way, arrive] of Object.entries(WAYS)) {
        const tryOn = (row) =>
          tryVerbs(table, organization, member, arrive(platform, organization, member), row);
        expect(await tryOn(await addedBy(sessions.alpha)), `a ${role}, ${way}. See docs/roles.md`).toBe(
          rights,
        );
        if (!hasCreators(access)) continue;
        expect(await tryOn(await addedBy(member)), `a ${role} on their own row, ${way}`).toBe(
          role === 'viewer' ? 'read' : ALL,
        );
      }
    }
  });

  if (!hasCreators(access) || parent) continue;
  test(`${table.name}: a member can neither take a row nor pass one off as another’s`, async ({
    platform,
    sessions,
    organization,
  }) => {
    const { member, alpha } = sessions;
    await organization.setRole(member, 'member');
    const [base, headers] = WAYS['straight at Supabase'](platform, organization, member);
    const send = (method, body) =>
      fetch(`${base}/${table.name}`, {
        method,
        headers: { 'Content-Type': 'application/json', ...headers },
        body: JSON.stringify(body),
      });
    await organization.insert(table.name, [
      { ...(await sampleRow(table, organization)), created_by: alpha.user.id },
    ]);
    expect((await send('POST', await sampleRow(table, organization, member))).status).toBe(201);
    const creators = async () =>
      (await organization.rows(table.name, 'created_at')).map((row) => row.created_by);
    expect(await creators()).toEqual([alpha.user.id, member.user.id]);

    await send('POST', { ...(await sampleRow(table, organization, member)), created_by: alpha.user.id });
    for (const { user } of [member, alpha]) {
      await send('PATCH', { created_by: user.id });
      expect(await creators()).toEqual([alpha.user.id, member.user.id]);
    }
  });
}
