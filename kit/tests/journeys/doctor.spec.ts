import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ANON_KEY, PASSWORD, SECRET_KEY } from '@/dev/backend/accounts';
import { copyModule } from '@/e2e/support/build';
import { signIn } from '@/e2e/support/supabase';
import { journeyTest as test } from '../modules/example';

/** Runs it in a copy of the module, whose only .env file is the one given. */
function doctor(words, { variables, envFile } = {}) {
  const directory = copyModule('doctor-command');
  if (envFile) writeFileSync(join(directory, '.env.production'), envFile);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', 'scripts/doctor.ts', ...words],
    {
      cwd: directory,
      env: { ...process.env, ...variables },
      encoding: 'utf8',
    },
  );
  for (const secret of ['eyJ', PASSWORD, SECRET_KEY]) expect(stdout + stderr).not.toContain(secret);
  return { exitCode: status, output: stdout || stderr };
}

test('with no settings, the doctor passes on the local platform', ({ platform }) => {
  const { supabaseUrl, gatewayUrl } = platform;
  const variables = { SUPABASE_PORT: new URL(supabaseUrl).port, GATEWAY_PORT: new URL(gatewayUrl).port };
  const { exitCode, output } = doctor([], { variables });
  expect(exitCode, output).toBe(0);
  for (const check of ['keys', 'user', 'migrations', 'row-security', 'anonymous', 'organizations', 'gateway'])
    expect(output).toContain(`ok   ${check} `);
});

test('it reads the .env files, prefers a flag to them, and takes a token and a URL', async ({ platform }) => {
  const { supabaseUrl, moduleUrl } = platform;
  const { exitCode, output } = doctor([moduleUrl, '--json', '--anon-key', ANON_KEY], {
    envFile: `NEXT_PUBLIC_SUPABASE_URL=${supabaseUrl}/\nNEXT_PUBLIC_SUPABASE_ANON_KEY=stale`,
    variables: { DOCTOR_ACCESS_TOKEN: (await signIn(supabaseUrl, 'beta')).access_token },
  });
  const { ok, checks } = JSON.parse(output);
  expect([exitCode, ok]).toEqual([1, false]);
  // The test build lets only the local Shell frame it.
  expect(checks.filter(({ status }) => status === 'failed')).toMatchObject([{ subject: 'framing' }]);
  expect(checks).toContainEqual(expect.objectContaining({ subject: 'session', status: 'passed' }));
  expect(checks).toContainEqual({
    id: 'user',
    status: 'passed',
    message: expect.not.stringContaining('alpha'),
  });
  expect(checks).toContainEqual({
    id: 'gateway',
    status: 'skipped',
    message: expect.stringContaining('not set'),
  });
});

test('a secret key is a fault, in the file that holds it', ({ platform }) => {
  const { exitCode, output } = doctor(['--json'], {
    envFile: `NEXT_PUBLIC_SUPABASE_URL=${platform.supabaseUrl}\nNEXT_PUBLIC_SUPABASE_ANON_KEY=${SECRET_KEY}`,
  });
  const { ok, checks } = JSON.parse(output);
  expect([exitCode, ok]).toEqual([1, false]);
  expect(checks[0]).toEqual({
    id: 'keys',
    status: 'failed',
    message: expect.stringContaining('holds a secret key'),
    edit: '.env.production',
  });
});

test('it explains itself, and names bad input without repeating it', () => {
  for (const [words, exitCode, text] of [
    [['--help'], 0, 'DOCTOR_PASSWORD'],
    [[`--password=${PASSWORD}`], 1, 'Unknown option'],
    [[PASSWORD], 1, 'http or https URL'],
    [['--supabase-url='], 1, '--supabase-url is empty'],
  ]) {
    expect(doctor(words)).toEqual({ exitCode, output: expect.stringContaining(text) });
  }
});
