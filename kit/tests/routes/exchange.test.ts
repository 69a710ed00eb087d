import { CompactSign, decodeJwt } from 'jose';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { stableId } from '@/lib/exchange/mint';

const SECRET = 'the-hosts-secret-of-32-characters';
const NOW = 1_800_000_000;

vi.stubEnv('NEXT_PUBLIC_SHELL_HOST', 'another');
vi.stubEnv('SUPABASE_SIGNING_KEY', 'the-projects-secret-of-32-characters');
vi.stubEnv('HOST_JWT_SECRET', SECRET);
vi.stubEnv('HOST_JWT_ISSUER', 'host');
vi.stubEnv('HOST_JWT_AUDIENCE', 'module');
const { POST } = await import('@/app/api/exchange/route');

const log = vi.spyOn(console, 'error').mockImplementation(() => {});
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: NOW * 1000 + 700 });
  vi.stubEnv('HOST_ORGANIZATION_CLAIM', 'org');
  log.mockClear();
});
afterEach(() => vi.useRealTimers());

/** Each claim is given as JSON text, because JavaScript would round a number before it was signed. */
function sign(changes = {}, secret = SECRET) {
  const claims = { iss: '"host"', aud: '"module"', sub: '"7"', org: '"acme"', exp: NOW + 600, ...changes };
  const members = Object.entries(claims)
    .filter(([, json]) => json !== undefined)
    .map(([name, json]) => `"${name}":${json}`);
  return new CompactSign(Buffer.from(`{${members.join()}}`))
    .setProtectedHeader({ alg: 'HS256' })
    .sign(Buffer.from(secret));
}

function exchange(token) {
  const headers = { Authorization: `Bearer ${token}` };
  const request = new Request('http://127.0.0.1/api/exchange', { method: 'POST', headers });
  return POST(request, { params: Promise.resolve({}) });
}

async function mintedFor(changes) {
  const response = await exchange(await sign(changes));
  expect(response.status).toBe(200);
  expect(log).not.toHaveBeenCalled();
  const { access_token, organization_id } = await response.json();
  return { ...decodeJwt(access_token), organization_id };
}

async function expectRefusal(token, reason) {
  const response = await exchange(token);
  expect([response.status, await response.json()]).toEqual([
    401,
    { code: 'invalid_token', message: 'The access token is missing, expired or not valid.' },
  ]);
  expect(log).toHaveBeenCalledOnce();
  const [line] = log.mock.lastCall;
  expect(JSON.parse(line)).toMatchObject({
    requestId: response.headers.get('X-Request-Id'),
    cause: expect.stringContaining(reason),
  });
  for (const part of token.split('.').filter(Boolean)) expect(line).not.toContain(part);
}

const INEXACT = [
  '9007199254740993',
  '-9007199254740993',
  // The host's own JSON library may have rounded another id to this one.
  '9007199254740992',
  '9.007199254740993e15',
  '7.0000000000000001',
  '4503599627370496.5',
  '0.10000000000000001',
  '1e21',
  '1e400',
  '1e-400',
];

test.each(INEXACT)('the user %s is refused as inexact', async (sub) => {
  await expectRefusal(await sign({ sub }), '"sub" is a number that JSON may round');
});

test.each(INEXACT)('the organization %s is refused as inexact', async (org) => {
  await expectRefusal(await sign({ org }), '"org" is a number that JSON may round');
});

test.each([
  ['7', '7'],
  ['7.0', '7'],
  ['0.7e1', '7'],
  ['0', '0'],
  ['-0', '0'],
  ['-7', '-7'],
  ['1.5', '1.5'],
  ['9007199254740991', '9007199254740991'],
  ['"9007199254740993"', '9007199254740993'],
])('the exact id %s is stored as that of "%s"', async (json, id) => {
  expect(await mintedFor({ sub: json, org: json, unrelated: '9007199254740993' })).toMatchObject({
    sub: stableId('user', 'host', id),
    organization_id: stableId('organization', 'host', id),
  });
});

test('of two claims with one name the last counts, as it does for the checked ones', async () => {
  expect((await mintedFor({ sub: '1,"sub":2' })).sub).toBe(stableId('user', 'host', '2'));
});

test('a host’s clock may be 30 s ahead, and the Supabase token is good at once', async () => {
  expect(await mintedFor({ iat: NOW + 30, nbf: NOW + 30 })).toMatchObject({ iat: NOW, exp: NOW + 600 });
  await expectRefusal(await sign({ nbf: NOW + 31 }), '"nbf"');
});

test.each([-60, -5, 0, 0.5])('a token whose end is %d s from the present second is refused', async (left) => {
  await expectRefusal(await sign({ exp: NOW + left }), 'exp');
});

test.each([
  ['o.id', { o: '{"id":"inner"}' }],
  ['a.b.c', { a: '{"b":{"c":"inner"}}' }],
  ['https://host.test/org', { 'https://host.test/org': '"inner"' }],
  ['https://host.test/claims.org.id', { 'https://host.test/claims': '{"org":{"id":"inner"}}' }],
  ['app.https://host.test/org', { app: '{"https://host.test/org":"inner"}' }],
  ['o.id', { o: '{"id":"other"}', 'o.id': '"inner"' }],
])('the claim %s names the organization in %j', async (name, claims) => {
  vi.stubEnv('HOST_ORGANIZATION_CLAIM', name);
  expect((await mintedFor(claims)).organization_id).toBe(stableId('organization', 'host', 'inner'));
});

test.each([
  ['o.id', '{"id":9007199254740993}', 'is a number that JSON may round'],
  ['o.id', 'null', 'is missing'],
  ['o.length', '"text"', 'is missing'],
  ['o.length', '["a"]', 'is missing'],
  ['o.constructor.name', '{}', 'is missing'],
  ['o.id', '{"id":""}', 'is empty'],
  ['o', '{"id":1}', 'is neither text nor a number'],
])('the claim %s of %s names none', async (name, o, problem) => {
  vi.stubEnv('HOST_ORGANIZATION_CLAIM', name);
  await expectRefusal(await sign({ o }), `"${name}" ${problem}`);
});

test.each([
  ['signature', () => sign({}, 'another-secret-of-32-characters!!')],
  ['"iss"', () => sign({ iss: '"other"' })],
  ['"aud"', () => sign({ aud: '"other"' })],
  ['"exp"', () => sign({ exp: undefined })],
  ['"sub"', () => sign({ sub: undefined })],
  ['JWS', () => 'an-opaque-secret'],
  ['Authorization header', () => ''],
])('the log says that the trouble is the %s', async (reason, token) => {
  await expectRefusal(await token(), reason);
});
