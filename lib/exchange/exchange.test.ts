import { once } from 'node:events';
import { createServer } from 'node:http';
import { decodeJwt, exportJWK, generateKeyPair, jwtVerify, SignJWT, UnsecuredJWT } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { mintSupabaseToken, stableId } from './mint';
import { readExchangeSettings } from './settings';
import { verifyHostToken } from './verify';

const secret = 'the-hosts-secret-of-32-characters';
const common = { HOST_JWT_ISSUER: 'host', HOST_JWT_AUDIENCE: 'module', HOST_ORGANIZATION_CLAIM: 'org' };
const settings = readExchangeSettings({ ...common, HOST_JWT_SECRET: ` ${secret}\r` });
const claims = {
  iss: 'host',
  aud: 'module',
  sub: '7',
  org: 'acme',
  exp: Math.floor(Date.now() / 1000) + 600,
};
const sign = (changes, key = Buffer.from(secret), alg = 'HS256') =>
  new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg }).sign(key);

test('a good token names its user and organization', async () => {
  expect(await verifyHostToken(await sign(), settings)).toMatchObject({ subject: '7', organization: 'acme' });
});

test.each(
  Object.entries({
    forged: () => sign({}, Buffer.from('another-secret-of-32-characters!!')),
    unsigned: () => new UnsecuredJWT(claims).encode(),
    expired: () => sign({ exp: Math.floor(Date.now() / 1000) - 1 }),
    'never expiring': () => sign({ exp: undefined }),
    'for another audience': () => sign({ aud: 'other' }),
    'from another issuer': () => sign({ iss: 'other' }),
    'without a user': () => sign({ sub: '' }),
    'without its organization': () => sign({ org: { id: 1 } }),
    'not a JWT': () => 'nonsense',
  }),
)('a token that is %s is refused', async (_name, token) => {
  await expect(verifyHostToken(await token(), settings)).rejects.toMatchObject({ status: 401 });
});

test.each([
  ['Owner', 'admin'],
  ['viewer', 'viewer'],
  [['viewer', 'admin'], 'admin'],
  [['viewer', 'member'], 'member'],
  [['viewer', 'billing'], 'viewer'],
  ['accountant', 'member'],
  [{ admin: true }, 'member'],
  [undefined, 'member'],
])('the role claim %j makes the Supabase token of a %s', async (roles, role) => {
  const identity = await verifyHostToken(await sign({ access: { roles } }), {
    ...settings,
    HOST_ROLE_CLAIM: 'access.roles',
  });
  expect(decodeJwt((await mintSupabaseToken(identity, secret)).access_token).mymodule_role).toBe(role);
});

test('a role that no setting names is not believed', async () => {
  const identity = await verifyHostToken(await sign({ role: 'admin', mymodule_role: 'admin' }), settings);
  expect(decodeJwt((await mintSupabaseToken(identity, secret)).access_token)).not.toHaveProperty(
    'mymodule_role',
  );
});

test('a key set verifies, refuses a swapped algorithm, and its outage is no 401', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const keys = JSON.stringify({ keys: [await exportJWK(publicKey)] });
  const server = createServer(({ url }, response) =>
    response.writeHead(url === '/keys' ? 200 : 503).end(keys),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const at = (path) =>
    readExchangeSettings({ ...common, HOST_JWKS_URL: `http://127.0.0.1:${server.address().port}${path}` });

  const token = await sign({}, privateKey, 'ES256');
  expect((await verifyHostToken(token, at('/keys'))).subject).toBe('7');
  await expect(verifyHostToken(await sign({}, Buffer.from(keys)), at('/keys'))).rejects.toMatchObject({
    status: 401,
  });
  await expect(verifyHostToken(token, at('/down'))).rejects.toMatchObject({ status: 502 });
});

test('half a configuration is refused by name', async () => {
  expect(() => readExchangeSettings({ HOST_JWT_SECRET: secret })).toThrow('HOST_JWT_AUDIENCE');
  expect(() => readExchangeSettings({ ...common, HOST_JWT_SECRET: 'short' })).toThrow(
    'HOST_JWT_SECRET must have',
  );
  await expect(verifyHostToken('opaque', {})).rejects.toThrow('verifyOpaqueToken');
});

test('ids are stable, and differ between users, organizations and issuers', async () => {
  const ids = async (changes) => {
    const { sub, mymodule_organization_id } = decodeJwt(
      (await mintSupabaseToken({ issuer: 'host', subject: '7', ...changes }, secret)).access_token,
    );
    return [sub, mymodule_organization_id];
  };
  expect(stableId('user', 'host', '7')).toBe('4c91bbf0-48b4-86a4-a139-fe118723ff2d');
  expect(await ids()).toEqual(await ids());
  expect(
    new Set([
      ...(await ids()),
      ...(await ids({ subject: '8', organization: '7' })),
      ...(await ids({ subject: '9', organization: 'acme' })),
      ...(await ids({ issuer: 'other', organization: 'acme' })),
      ...(await ids({ subject: '10' })),
    ]).size,
  ).toBe(10);
});

test('the Supabase token lasts an hour at most, and can be signed with a private JWK', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256', { extractable: true });
  const jwk = JSON.stringify({ ...(await exportJWK(privateKey)), kid: 'k1', key_ops: ['sign', 'verify'] });
  const { access_token } = await mintSupabaseToken({ issuer: 'host', subject: '7', expiresAt: 2 ** 32 }, jwk);
  const { payload, protectedHeader } = await jwtVerify(access_token, publicKey);
  expect([payload.exp - payload.iat, payload.role, protectedHeader.kid]).toEqual([
    3600,
    'authenticated',
    'k1',
  ]);
});

test('no token is minted for an identity that has expired since it was verified', async () => {
  const identity = { issuer: 'host', subject: '7', expiresAt: Math.floor(Date.now() / 1000) };
  await expect(mintSupabaseToken(identity, secret)).rejects.toMatchObject({ status: 401 });
});
