import { expect, test } from 'vitest';
import { readEnvironment } from './environment';

const insolitum = { NEXT_PUBLIC_SHELL_HOST: 'insolitum' };
const valid = {
  ...insolitum,
  NEXT_PUBLIC_SUPABASE_URL: 'https://abc.supabase.co',
  NEXT_PUBLIC_SUPABASE_ANON_KEY: 'sb_publishable_x',
};
const read = (changes) => readEnvironment({ ...valid, ...changes }, 'production');
const serviceKey = `h.${Buffer.from('{"role":"service_role"}').toString('base64url')}.s`;

test('production names every missing setting; development starts without them', () => {
  expect(() => readEnvironment(insolitum, 'production')).toThrow(
    /SUPABASE_URL is missing[^]*ANON_KEY is missing/,
  );
  expect(readEnvironment({}, 'development').NEXT_PUBLIC_SUPABASE_URL).toBe('');
});

test('spaces, trailing slashes, capitals and CRLF do no harm', () => {
  const untidy = {
    NEXT_PUBLIC_SUPABASE_URL: ' https://abc.supabase.co//\r',
    NEXT_PUBLIC_SUPABASE_ANON_KEY: 'sb_publishable_x \r\n',
    NEXT_PUBLIC_WS_URL: ' ',
    NEXT_PUBLIC_SHELL_ORIGINS: ' https://A.example.com:443/ , https://*.example.org/,\r',
  };
  expect(read(untidy)).toEqual(
    read({ NEXT_PUBLIC_SHELL_ORIGINS: 'https://a.example.com,https://*.example.org' }),
  );
});

test.each([
  ['NEXT_PUBLIC_SUPABASE_URL', 'abc.supabase.co'],
  ['NEXT_PUBLIC_SUPABASE_URL', 'postgres://abc.supabase.co'],
  ['NEXT_PUBLIC_SUPABASE_ANON_KEY', 'two words'],
  ['NEXT_PUBLIC_WS_URL', 'ws.insolitum.ai'],
  ['NEXT_PUBLIC_MODULE_ID', 'something-else'],
  ...[
    '*',
    'https://*',
    'https://*.com',
    'app.example.com',
    'https://a.example.com/admin',
    "https://a.com; script-src 'none'",
    ',',
  ].map((origins) => ['NEXT_PUBLIC_SHELL_ORIGINS', origins]),
])('%s=%s is refused by name', (name, value) => {
  expect(() => read({ [name]: value })).toThrow(name);
});

test.each(['sb_secret_abc', serviceKey])(
  'a secret key in any public variable is refused, unquoted',
  (key) => {
    expect(() => read({ NEXT_PUBLIC_ANYTHING: key })).toThrow('NEXT_PUBLIC_ANYTHING holds a secret key');
    expect(() => read({ NEXT_PUBLIC_ANYTHING: key })).not.toThrow(key);
  },
);

test('production trusts localhost only if configured', () => {
  expect(read({}).NEXT_PUBLIC_SHELL_ORIGINS).toBe('https://*.insolitum.ai');
  expect(readEnvironment(valid, 'development').NEXT_PUBLIC_SHELL_ORIGINS).toContain('http://localhost:3000');
});
