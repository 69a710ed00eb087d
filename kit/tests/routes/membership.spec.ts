import { expect } from '@/e2e/support/routes';
import { adminClient } from '@/e2e/support/supabase';
import { routeTest as test } from '../modules/example';

for (const path of ['/api/probe', '/api/session', '/api/db/platform_notes']) {
  test(`${path} checks token, header and membership`, async ({
    request,
    platform,
    organization,
    sessions,
  }) => {
    const ask = async (changes) => {
      const response = await request.get(platform.moduleUrl + path, {
        headers: { ...organization.headers(), ...changes },
      });
      expect(response.headers()['cache-control']).toBe('no-store');
      return [response.status(), (await response.json()).code];
    };
    const forged = `Bearer ${sessions.alpha.access_token.slice(0, -6)}AAAAAA`;

    expect(await ask({})).toEqual([200, undefined]);
    expect(await ask({ 'X-Organization-Id': organization.id.toUpperCase() })).toEqual([200, undefined]);
    for (const Authorization of ['', 'Bearer nonsense', 'Bearer sb_secret_local', forged]) {
      expect(await ask({ Authorization })).toEqual([401, 'invalid_token']);
    }
    for (const id of ['', `${organization.id},x`])
      expect(await ask({ 'X-Organization-Id': id })).toEqual([400, 'bad_request']);
    expect(await ask(organization.headers(sessions.beta))).toEqual([403, 'not_a_member']);
  });
}

test('a member of more organizations than Supabase lists is a member of each', async ({
  request,
  platform,
  sessions,
}) => {
  const admin = adminClient(platform.supabaseUrl);
  const ids = Array.from({ length: 1010 }, () => crypto.randomUUID()).sort();
  const { user, access_token } = sessions.none;
  await admin
    .from('organizations')
    .insert(ids.map((id) => ({ id, name: 'One of many' })))
    .throwOnError();
  try {
    await admin
      .from('organization_members')
      .insert(ids.map((id) => ({ user_id: user.id, organization_id: id })))
      .throwOnError();
    for (const id of [ids[0], ids.at(-1)]) {
      const headers = { Authorization: `Bearer ${access_token}`, 'X-Organization-Id': id };
      expect((await request.get(`${platform.moduleUrl}/api/session`, { headers })).status()).toBe(200);
    }
  } finally {
    await admin.from('organizations').delete().eq('name', 'One of many');
  }
});
