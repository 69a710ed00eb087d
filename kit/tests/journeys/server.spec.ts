import { readFileSync } from 'node:fs';
import manifest from '@/module.json' with { type: 'json' };
import { logFile } from '@/e2e/support/build';
import { expect } from '@/e2e/support/fixtures';
import { journeyTest as test } from '../modules/example';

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
