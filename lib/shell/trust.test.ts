import { expect, test } from 'vitest';
import { isTrustedOrigin } from './trust';

const trusted = 'https://*.example.com,http://localhost:3000';

test.each(['https://app.example.com', 'https://eu.app.example.com', 'http://localhost:3000'])(
  'trusts %s',
  (origin) => {
    expect(isTrustedOrigin(origin, trusted)).toBe(true);
  },
);

test.each([
  'https://example.com',
  'https://.example.com',
  'https://evilexample.com',
  'https://app.example.com.evil.test',
  'https://app.example.com:8443',
  'https://evil.test/.example.com',
  'http://app.example.com',
  'http://localhost:30001',
  'http://localhost',
  'null',
  '',
])('does not trust "%s"', (origin) => {
  expect(isTrustedOrigin(origin, trusted)).toBe(false);
});
