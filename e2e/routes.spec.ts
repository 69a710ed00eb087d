import { readFileSync } from 'node:fs';
import manifest from '../module.json' with { type: 'json' };
import { logFile } from './support/build';
import { expect, test } from './support/fixtures';
import { adminClient } from './support/supabase';

test('health answers any origin', async ({ request, platform }) => {
  const response = await request.get(`${platform.moduleUrl}/api/health`);
  expect(await response.json()).toMatchObject({
    status: 'ok',
    module: manifest.id,
    version: manifest.version,
    checks: { supabase: true },
  });
  expect(response.headers()['access-control-allow-origin']).toBe('*');
});

test('pages carry the marketplace’s headers', async ({ request, platform }) => {
  const headers = (await request.get(platform.moduleUrl)).headers();
  expect(headers['content-security-policy']).toContain(`frame-ancestors 'self' ${platform.shellUrl} `);
  expect(headers).not.toHaveProperty('x-frame-options');
  for (const name of [
    'x-content-type-options',
    'strict-transport-security',
    'referrer-policy',
    'x-xss-protection',
  ]) {
    expect(headers).toHaveProperty(name);
  }
});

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

test('a server error is one log line, with the response’s request id and no token', async ({
  request,
  platform,
  organization,
}) => {
  const response = await request.post(`${platform.moduleUrl}/api/probe?secret=1`, {
    headers: organization.headers(),
  });
  const requestId = response.headers()['x-request-id'];
  expect(await response.json()).toEqual({ code: 'internal_error', message: `Request ${requestId} failed.` });

  const lines = () =>
    readFileSync(logFile(platform.directory), 'utf8')
      .split('\n')
      .filter((line) => line.includes(requestId));
  await expect.poll(lines).toHaveLength(1);
  expect(JSON.parse(lines()[0])).toMatchObject({
    method: 'POST',
    path: '/api/probe',
    message: 'A careless message\nwith [masked]',
  });
  expect(lines()[0]).not.toContain('eyJ');
});

test('an event arrives while its stream is still open, from a compressing build', async ({
  platform,
  organization,
}) => {
  const headers = { ...organization.headers(), 'Accept-Encoding': 'gzip' };
  expect((await fetch(platform.moduleUrl, { headers })).headers.get('Content-Encoding')).toBe('gzip');

  // The route sends nothing more, so an event that is held back would wait out the stream.
  const signal = AbortSignal.timeout(20_000);
  const response = await fetch(`${platform.moduleUrl}/api/stream`, { method: 'POST', headers, signal });
  expect(response.headers.get('Content-Encoding')).toBeNull();
  let text = '';
  for await (const chunk of response.body) if ((text += Buffer.from(chunk)).includes('event: hello')) break;
  expect(text).toContain('compressible');
});
