import { ANON_KEY } from '../dev/backend/accounts';
import { TABLE_PREFIX } from '../dev/backend/schema';
import { expect, test } from './support/routes';
import {
  asValueOf,
  fileColumnsOf,
  holdsOneRow,
  moduleTables,
  sampleRow,
  tableFacts,
} from './support/sample-row';
import { bucketAt } from './support/storage';

const TEXT = { contentType: 'text/plain' };

const asUser = ({ supabaseUrl }, { access_token }, method, path, body) =>
  fetch(`${supabaseUrl}/rest/v1/${path}`, {
    method,
    headers: {
      apikey: ANON_KEY,
      Authorization: `Bearer ${access_token}`,
      'Content-Type': 'application/json',
    },
    body: JSON.stringify(body),
  });

/** Tries each of Storage's verbs on a file, and gives those that worked. */
async function tryVerbs(platform, who, organization, { path }) {
  const bucket = bucketAt(platform.supabaseUrl, who);
  const stored = async () => (await bucketAt(platform.supabaseUrl, 'service').download(path)).data?.text();
  const before = await stored();
  const elsewhere = () => `${organization.id}/${crypto.randomUUID()}`;
  const worked = {
    read: !(await bucket.download(path)).error,
    sign: !(await bucket.createSignedUrl(path, 60)).error,
    list: !!(await bucket.list(organization.id)).data?.some(({ name }) => path.endsWith(name)),
    add: !(await bucket.upload(elsewhere(), 'new', TEXT)).error,
    overwrite:
      !(await bucket.upload(path, 'over', { ...TEXT, upsert: true })).error || (await stored()) !== before,
    move: !(await bucket.move(path, elsewhere())).error,
    delete: await bucket.remove([path]).then(async () => (await stored()) === undefined),
  };
  return Object.keys(worked)
    .filter((verb) => worked[verb])
    .join(' ');
}

test('an upload that no row has taken is its uploader’s alone, and only writers upload', async ({
  platform,
  sessions,
  organization,
}) => {
  const file = await organization.upload({ by: sessions.both });
  const tryAs = (who) => tryVerbs(platform, who, organization, file);
  expect(await tryAs('nobody')).toBe('');
  expect(await tryAs(sessions.beta)).toBe('');
  for (const [role, verbs] of Object.entries({ viewer: '', member: 'add', admin: 'add' })) {
    await organization.setRole(sessions.member, role);
    expect(await tryAs(sessions.member), role).toBe(verbs);
  }
  expect(await tryAs(sessions.both)).toBe('read sign list add delete');

  const bucket = bucketAt(platform.supabaseUrl, sessions.alpha);
  for (const path of [
    'loose.txt',
    organization.id,
    `x/${organization.id}/a.txt`,
    `${organization.id}x/a.txt`,
  ]) {
    expect((await bucket.upload(path, 'a', TEXT)).error, path).toMatchObject({ statusCode: '403' });
  }
});

// These run for every file column that the migrations make. A new one needs no edit here.
for (const table of moduleTables()) {
  for (const fileColumn of fileColumnsOf(table)) {
    const column = fileColumn.name;
    const holding = (file) => ({ [column]: asValueOf(fileColumn, table, file) });
    test.describe(`${table.name}.${column}`, () => {
      async function addHolder(organization, file) {
        const [row] = await organization.insert(table.name, [
          { ...(await sampleRow(table, organization)), ...holding(file) },
        ]);
        return row;
      }

      test('a file is read by those who see its row, and changed by nobody', async ({
        platform,
        sessions,
        organization,
      }) => {
        const file = await organization.upload();
        await addHolder(organization, file);
        const tryAs = (who) => tryVerbs(platform, who, organization, file);
        const reads = tableFacts(table)?.access === 'private' ? [] : ['read sign list'];
        expect(await tryAs('nobody')).toBe('');
        expect(await tryAs(sessions.beta)).toBe('');
        expect(await tryAs(sessions.alpha), 'its uploader').toBe('read sign list add');
        for (const [role, verbs] of Object.entries({ viewer: reads, member: [...reads, 'add'] })) {
          await organization.setRole(sessions.member, role);
          expect(await tryAs(sessions.member), role).toBe(verbs.join(' '));
        }
      });

      test('a row takes only an unused upload of the user’s in its own organization', async ({
        platform,
        sessions,
        organization,
        otherOrganization,
      }) => {
        const by = sessions.both;
        await organization.setRole(by, 'admin');
        const held = await organization.upload({ by });
        if (!holdsOneRow(table)) await addHolder(organization, held);
        const row = await addHolder(organization, await organization.upload());
        const take = (file) => asUser(platform, by, 'PATCH', `${table.name}?id=eq.${row.id}`, holding(file));

        for (const [what, file] of Object.entries({
          'the other organization’s': await otherOrganization.upload({ by }),
          'a colleague’s': await organization.upload(),
          ...(!holdsOneRow(table) && { 'another row’s': held }),
          'one that is not there': { ...held, path: `${organization.id}/nothing` },
        })) {
          expect((await take(file)).status, `${what}. Is hold_files called for the table?`).toBe(409);
        }
        expect((await take({ path: held.path })).status).toBe(400);
        expect((await take(await organization.upload({ by }))).status).toBe(204);
      });

      test('the file of a deleted row can no longer be read, and any writer can delete it', async ({
        platform,
        sessions,
        organization,
      }) => {
        const file = await organization.upload();
        const row = await addHolder(organization, file);
        await asUser(platform, sessions.alpha, 'DELETE', `${table.name}?id=eq.${row.id}`);
        await organization.setRole(sessions.viewer, 'viewer');
        const listed = async (who) =>
          (
            await asUser(platform, who, 'POST', `rpc/${TABLE_PREFIX}discard_files`, {
              org: organization.id,
              abandoned: [],
            })
          ).json();

        for (const who of [sessions.viewer, sessions.beta]) {
          expect(await listed(who)).toEqual([]);
          expect(await tryVerbs(platform, who, organization, file)).toBe('');
        }
        expect(await listed(sessions.both)).toContain(file.path);
        expect(await tryVerbs(platform, sessions.both, organization, file)).toBe('add delete');
      });
    });
  }
}
