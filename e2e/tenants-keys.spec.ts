import { ANON_KEY, CRON_SECRET } from '../dev/backend/accounts';
import { openingsOf } from '../dev/backend/facts';
import { KEY_VERBS } from '../lib/access/opening';
import { holdsFiles } from '../lib/columns/values';
import { orThrow } from '../lib/data/tables';
import { SETTINGS_TABLE } from '../lib/organization-settings/table';
import { expect, test as base } from './support/routes';
import { insertSample, moduleTables, sampleRow, tableFacts } from './support/sample-row';
import { adminClient } from './support/supabase';

const send = (url, method, headers, body) =>
  fetch(url, {
    method,
    headers: { 'Content-Type': 'application/json', Prefer: 'return=minimal', ...headers },
    body: JSON.stringify(body),
  });

const test = base.extend({
  /** Each credential, with the organization that it claims. All but the first three are worth nothing in `organization`. */
  async credentials({ platform, organization, otherOrganization, addKey }, use) {
    const revoked = await addKey();
    await send(`${platform.moduleUrl}/api/keys/${revoked.id}`, 'DELETE', organization.headers());
    await use({
      'its own key': [(await addKey()).key, organization.id],
      'a read-only key': [(await addKey({ isReadOnly: true })).key, organization.id],
      'the schedules’ secret': [CRON_SECRET, organization.id],
      'a schedule that runs for another organization': [CRON_SECRET, otherOrganization.id],
      'another organization’s key': [(await addKey({ org: otherOrganization })).key, organization.id],
      'a revoked key': [revoked.key, organization.id],
      'a made-up key': [`mymodule_key_${'0'.repeat(64)}`, organization.id],
    });
  },
});

const atSupabase = ([secret, org]) => ({
  apikey: ANON_KEY,
  'x-module-key': secret,
  'x-module-organization': org,
});
const atModule = ([secret]) => ({ Authorization: `Bearer ${secret}` });

/** Tries each verb on a stored row, and gives those that had an effect. */
async function tryVerbs(table, organization, base, headers, { row, fresh, makeRoom }) {
  const key = table.columns[0].name;
  const [address, filter] = [`${base}/${table.name}`, `?${key}=eq.${row[key]}`];
  const read = await send(address + filter, 'GET', headers);
  const done = read.ok && (await read.json()).length ? ['read'] : [];
  const stored = async () => JSON.stringify(await organization.rows(table.name, key));
  let before = await stored();
  for (const [verb, method, query, body] of [
    ['change', 'PATCH', filter, { created_at: '2001-01-01' }],
    ['delete', 'DELETE', filter],
    ['add', 'POST', '', fresh],
  ]) {
    if (verb === 'add' && makeRoom) before = await makeRoom().then(stored);
    await send(address + query, method, headers, body);
    const after = await stored();
    if (after !== before) done.push(verb);
    before = after;
  }
  return KEY_VERBS.filter((verb) => done.includes(verb));
}

// These run for every table that the migrations make, opened or not. A new table needs no edit here.
for (const table of moduleTables()) {
  const openings = openingsOf(table);
  const { access, parent, columns = {} } = tableFacts(table) ?? {};
  // Nobody without uploads can add a row that needs a file.
  const needsFile = Object.values(columns).some((facts) => facts.isRequired && holdsFiles(facts));
  const possible = KEY_VERBS.filter((verb) => verb !== 'add' || !needsFile);
  const isHidden = (verb) => access === 'private' && (verb !== 'add' || !!parent);
  const ofKeys = possible.filter((verb) => openings.includes(verb) && !isHidden(verb));

  test(`${table.name}: keys and schedules do what it is opened for (${openings.join() || 'nothing'}), and no more`, async ({
    platform,
    organization,
    credentials,
  }) => {
    // An organization has at most one row of settings.
    const makeRoom =
      table.name === SETTINGS_TABLE &&
      (() =>
        orThrow(
          adminClient(platform.supabaseUrl).from(table.name).delete().eq('organization_id', organization.id),
        ));
    let row, fresh;
    for (const [who, credential] of Object.entries(credentials)) {
      const allowed = {
        'its own key': ofKeys,
        'a read-only key': ofKeys.filter((verb) => verb === 'read'),
        'the schedules’ secret': openings.includes('schedules') ? possible : [],
      }[who];
      for (const [way, base, headers, expected = []] of [
        ['straight at Supabase', `${platform.supabaseUrl}/rest/v1`, atSupabase(credential), allowed],
        // The data route takes only keys.
        [
          'through the module',
          `${platform.moduleUrl}/api/db`,
          atModule(credential),
          who.includes('key') ? allowed : [],
        ],
      ]) {
        row ??= await insertSample(table.name, organization);
        fresh ??= await sampleRow(table, organization);
        const done = await tryVerbs(table, organization, base, headers, { row, fresh, makeRoom });
        expect(done, `${who}, ${way}`).toEqual(expected);
        if (makeRoom) await makeRoom();
        if (done.length || makeRoom) [row, fresh] = [];
      }
    }
  });
}

test('a function that anon can run tells the wrong credential nothing, and the rest refuse every one', async ({
  platform,
  organization,
  otherOrganization,
  credentials,
}) => {
  const time = new Date().toISOString();
  const org = organization.id;
  const ofSchedules = {
    start_schedule: { name: 'probe' },
    next_run: { name: 'probe', due: time, since: time, takes_next: false },
    renew_runs: { name: 'probe', orgs: [org] },
    last_runs: {},
  };
  const ofUsers = {
    keys: { org },
    add_key: { org, name: 'Mine' },
    role: { org },
    access: { org },
    people: { org },
  };

  for (const [who, credential] of Object.entries(credentials)) {
    async function answerOf(name, parameters) {
      const answer = await send(
        `${platform.supabaseUrl}/rest/v1/rpc/mymodule_${name}`,
        'POST',
        atSupabase(credential),
        parameters,
      );
      return answer.ok ? JSON.parse((await answer.text()) || 'null') : null;
    }
    const refused = { ...ofUsers, ...(credential[0] !== CRON_SECRET && ofSchedules) };
    for (const [name, parameters] of Object.entries(refused))
      expect(await answerOf(name, parameters), `${who}: ${name}`).toBeNull();

    const isOpen = moduleTables().some((table) => openingsOf(table).some((word) => word !== 'schedules'));
    const own = {
      'its own key': org,
      'a read-only key': org,
      'another organization’s key': otherOrganization.id,
    }[who];
    expect((await answerOf('use_key', {}))?.organizationId, who).toBe(isOpen ? own : undefined);
    for (const path of [
      'keys',
      'session',
      ...(credential[0] === CRON_SECRET ? [] : ['schedules', 'schedules/any']),
    ])
      expect(
        (await send(`${platform.moduleUrl}/api/${path}`, 'GET', atModule(credential))).status,
        `${who}: ${path}`,
      ).toBe(401);
  }
});

test('only an organization’s admins see, make and revoke its keys', async ({
  platform,
  sessions,
  organization,
  otherOrganization,
  addKey,
}) => {
  const { id, key } = await addKey();
  const keys = `${platform.moduleUrl}/api/keys`;
  const listed = async () => (await send(keys, 'GET', organization.headers())).text();
  const before = await listed();
  expect(before).toContain(id);
  expect(before).not.toContain(key.slice(-10));

  for (const who of ['member', 'viewer', 'beta']) {
    const headers = organization.headers(sessions[who]);
    for (const [path, method, body] of [
      ['', 'GET'],
      ['', 'POST', { name: 'Mine' }],
      [`/${id}`, 'DELETE'],
    ])
      expect((await send(keys + path, method, headers, body)).status, `${who}: ${method}`).toBe(403);
    const org = organization.id;
    for (const [name, body] of Object.entries({
      keys: { org },
      add_key: { org, name: 'Mine' },
      revoke_key: { org, key_id: id },
    })) {
      const answer = await send(
        `${platform.supabaseUrl}/rest/v1/rpc/mymodule_${name}`,
        'POST',
        { ...headers, apikey: ANON_KEY },
        body,
      );
      expect(await answer.text(), `${who}: ${name}`).not.toContain(id);
    }
  }
  expect((await send(`${keys}/${id}`, 'DELETE', otherOrganization.headers())).status, 'another’s admin').toBe(
    404,
  );
  expect(await listed()).toBe(before);
});
