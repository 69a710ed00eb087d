import { expect, test } from 'vitest';
import { contentPolicy, readAllowedOrigins } from './content-policy';
import { readEnvironment } from './environment';

const settings = {
  NEXT_PUBLIC_SHELL_HOST: 'insolitum',
  NEXT_PUBLIC_SUPABASE_URL: 'https://abc.supabase.co/',
  NEXT_PUBLIC_SUPABASE_ANON_KEY: 'sb_publishable_x',
  NEXT_PUBLIC_WS_URL: 'https://events.example.com/socket',
};

function directives(allowed = {}, more = {}, mode = 'production') {
  const policy = contentPolicy(
    readEnvironment({ ...settings, ...more }, mode),
    mode,
    readAllowedOrigins(allowed),
  );
  return Object.fromEntries(
    policy.split('; ').map((directive) => {
      const [name, ...sources] = directive.split(' ');
      return [name, sources.join(' ')];
    }),
  );
}

test('production allows the origins of the settings, and neither eval nor localhost', () => {
  expect(directives()).toMatchObject({
    'connect-src':
      "'self' blob: data: https://abc.supabase.co wss://abc.supabase.co wss://events.example.com",
    'img-src': "'self' blob: data: https://abc.supabase.co",
    'script-src': "'self' 'unsafe-inline'",
    'frame-ancestors': "'self' https://*.insolitum.ai",
  });
  expect(directives({}, {}, 'development')['script-src']).toContain("'unsafe-eval'");
});

test('an author’s origin is allowed for its one purpose', () => {
  const policy = directives({ connect: ['https://api.example.com', 'wss://*.example.org'] });
  expect(policy['connect-src']).toContain('https://api.example.com wss://*.example.org');
  expect({ ...policy, 'connect-src': '' }).toEqual({ ...directives(), 'connect-src': '' });
});

test('an outer page may be an ancestor, and nothing else', () => {
  expect(directives({}, { NEXT_PUBLIC_OUTER_ORIGINS: 'https://Portal.example.com/' })).toEqual({
    ...directives(),
    'frame-ancestors': "'self' https://*.insolitum.ai https://portal.example.com",
  });
});

test.each([
  '*',
  'https:',
  'api.example.com',
  'https://*.com',
  'https://a.example.com; script-src *',
  "'unsafe-eval'",
])('%s is refused as an origin, by name', (origin) =>
  expect(() => readAllowedOrigins({ connect: [origin] })).toThrow(`allowedOrigins.connect: has "${origin}"`),
);

test('a misspelt purpose is named', () => {
  expect(() => readAllowedOrigins({ images: [] })).toThrow('"images"');
});
