import { expect } from '@playwright/test';
import { ALPHA, type Account } from '@/dev/backend/accounts';
import { freePlatformPorts } from '@/dev/ports';
import type { projectAt } from '../support/project';
import { runScript } from '../support/dev-process';
import { signIn } from '@/e2e/support/supabase';

type Project = ReturnType<typeof projectAt>;

/** For an assertion on a page that `next dev` has yet to compile. */
export const COMPILED = { timeout: 120_000 };

/** Upgrades a module to this checkout's last commit. */
export async function upgrade({ root }: Project, ...flags: string[]) {
  const { exitCode, output } = runScript('.', ['scripts/upgrade.ts', '--module', root, ...flags]);
  return { status: await exitCode, output: output() };
}

export const migrationsOf = (project: Project) =>
  [...project.contents()].filter(([path]) => path.startsWith('supabase/migrations/'));

export interface DevPlatform {
  shellUrl: string;
  supabaseUrl: string;
  /** Signs in, and gives a function that calls the module's routes in the organization Alpha. */
  apiAs(account: Account): Promise<(method: string, path: string, body?: unknown) => Promise<Response>>;
}

/** Runs the module's `npm run dev`, on the database and the files that it has stored, for as long as `use` takes. */
export async function withDevPlatform(project: Project, use: (platform: DevPlatform) => Promise<void>) {
  const guide = project.read('AGENTS.md');
  const ports = await freePlatformPorts();
  const supabaseUrl = `http://127.0.0.1:${ports.SUPABASE_PORT}`;

  const apiAs: DevPlatform['apiAs'] = async (account) => {
    const { access_token } = await signIn(supabaseUrl, account);
    return (method, path, body) =>
      fetch(`http://127.0.0.1:${ports.MODULE_PORT}/api/${path}`, {
        method,
        headers: { Authorization: `Bearer ${access_token}`, 'X-Organization-Id': ALPHA.id },
        body: body instanceof Blob ? body : JSON.stringify(body),
      });
  };

  // Next writes an AGENTS.md of its own when it finds itself run by an assistant.
  const dev = runScript(project.root, ['dev/start.mjs'], { ...ports, AI_AGENT: 'test' });
  try {
    await dev.prints('Ready.');
    expect(dev.output()).not.toContain('changed after it was applied');
    await use({ shellUrl: `http://localhost:${ports.SHELL_PORT}`, supabaseUrl, apiAs });
    expect(project.read('AGENTS.md')).toBe(guide);
  } finally {
    await dev.stop();
  }
}
