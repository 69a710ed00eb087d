import { gzipSync } from 'node:zlib';
import { buildBootScript } from '@/config/boot-script';
import { readEnvironment } from '@/config/environment';
import { HOST_NAMES } from '@/config/hosts';
import { expect } from '@/e2e/support/fixtures';
import { hostsBuiltInto } from '@/e2e/hosts/suite';
import { journeyTest as test } from '../modules/example';

test('the Insolitum build has no other host’s code, and no exchange or widget', async ({
  platform,
  request,
}) => {
  expect(hostsBuiltInto(platform.directory)).toEqual(['insolitum']);
  for (const path of ['/api/exchange', '/api/widget'])
    expect((await request.post(platform.moduleUrl + path)).status()).toBe(404);
});

for (const host of HOST_NAMES) {
  test(`the bridge with ${host} is at most 4.5 kB gzipped`, () => {
    const settings = {
      NEXT_PUBLIC_SUPABASE_URL: 'https://abcdefghijklmnopqrst.supabase.co',
      NEXT_PUBLIC_SUPABASE_ANON_KEY: 'sb_publishable_x',
      NEXT_PUBLIC_SHELL_ORIGINS: 'https://app.example.com',
    };
    const script = buildBootScript(
      readEnvironment({ ...settings, NEXT_PUBLIC_SHELL_HOST: host }, 'production'),
    );
    expect(gzipSync(script, { level: 9 }).length).toBeLessThanOrEqual(4500);
  });
}
