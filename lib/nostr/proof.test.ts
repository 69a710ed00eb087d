import { finalizeEvent, generateSecretKey, getPublicKey } from 'nostr-tools/pure';
import { expect, test } from 'vitest';
import { verifyProof } from './proof';

const key = generateSecretKey();
const now = () => Math.floor(Date.now() / 1000);
const tags = (url = 'https://module.test/api/exchange', method = 'POST') => [
  ['u', url],
  ['method', method],
];
const proof = (changes) =>
  finalizeEvent({ kind: 27235, content: '', tags: tags(), created_at: now(), ...changes }, key);
const verify = (event) => verifyProof(btoa(JSON.stringify(event)), { MODULE_URL: 'https://module.test' });

test('a fresh event for this URL names its signer', async () => {
  expect((await verify(proof())).subject).toBe(getPublicKey(key));
});

test.each([
  ['in another’s name', 'signature', () => ({ ...proof(), pubkey: getPublicKey(generateSecretKey()) })],
  ['stale', 'within 60 s', () => proof({ created_at: now() - 120 })],
  ['from the future', 'within 60 s', () => proof({ created_at: now() + 120 })],
  ['for another URL', 'MODULE_URL', () => proof({ tags: tags('https://other.test/api/exchange') })],
  ['for another method', 'POST', () => proof({ tags: tags(undefined, 'GET') })],
  ['of another kind', 'kind', () => proof({ kind: 1 })],
  ['without tags', 'not a Nostr event', () => ({ ...proof(), tags: null })],
  ['null', 'not a Nostr event', () => null],
  ['not JSON', 'not a Nostr event', () => undefined],
])('a proof that is %s is refused, with the reason', async (_name, reason, event) => {
  await expect(verify(event())).rejects.toMatchObject({
    status: 401,
    cause: expect.stringContaining(reason),
  });
});
