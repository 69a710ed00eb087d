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

test.each(
  Object.entries({
    'in another’s name': () => ({ ...proof(), pubkey: getPublicKey(generateSecretKey()) }),
    stale: () => proof({ created_at: now() - 120 }),
    'from the future': () => proof({ created_at: now() + 120 }),
    'for another URL': () => proof({ tags: tags('https://other.test/api/exchange') }),
    'for another method': () => proof({ tags: tags(undefined, 'GET') }),
    'of another kind': () => proof({ kind: 1 }),
    'no event': () => null,
  }),
)('a proof that is %s is refused', async (_name, event) => expect(await verify(event())).toBeNull());
