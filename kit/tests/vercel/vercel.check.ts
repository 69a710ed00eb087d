import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import manifest from '@/module.json' with { type: 'json' };
import { listFiles, readJsonFile, readText } from '@/scripts/project/files';
import { readDefinedCrons } from '@/scripts/project/schedules';
import { createOrganization, signIn } from '@/e2e/support/supabase';
import { testedNodeMajor } from './build';
import { test } from './fixtures';
import { configOf, hasFunction, invoke, readBundles } from './output';

// From vercel.com/docs/functions/limitations: what every plan allows, with Fluid compute.
const MAX_SECONDS = 300;
const MAX_BYTES = 250_000_000;

/** Each route and page in app/, with the duration that it asks for. */
function readRoutes() {
  const files = listFiles('app').filter((file) => /(^|\/)(route|page)\.tsx?$/.test(file));
  return files.map((file) => {
    const folders = file.split('/').slice(0, -1);
    const [, seconds] = /^export const maxDuration = (.+);/m.exec(readText(`app/${file}`)) ?? [];
    return {
      // A folder in brackets is a route group, and no part of the path.
      path: `/${folders.filter((folder) => !folder.startsWith('(')).join('/')}`,
      maxDuration: seconds === undefined ? undefined : Number(seconds),
    };
  });
}

test('Vercel picks the Node that CI and the Dockerfile run, and can pick no later one', ({ build }) => {
  const major = testedNodeMajor();
  const runtimes = new Set(readBundles(build).map(({ config }) => config.runtime));
  expect([...runtimes]).toEqual([`nodejs${major}.x`]);
  expect([...new Set(readText('Dockerfile').match(/^FROM node:\d+/gm))]).toEqual([`FROM node:${major}`]);

  const semver: { intersects(one: string, other: string): boolean } = createRequire(
    join(build.cli, 'package.json'),
  )('semver');
  const range: string = readJsonFile('package.json').engines.node;
  expect(semver.intersects(range, `>${major}`), `${range} allows a Node after ${major}`).toBe(false);
  expect(semver.intersects(range, '20.19.0'), `${range} allows Node 20.19`).toBe(true);
});

test('each route is a function with the duration that it asks for, and a long one can stream', ({
  build,
}) => {
  const routes = readRoutes();
  expect(routes.filter(({ path }) => !hasFunction(build, path))).toEqual([]);
  expect(routes.some(({ maxDuration }) => maxDuration)).toBe(true);
  for (const { path, maxDuration } of routes) {
    const config = configOf(build, path);
    expect(config.maxDuration, path).toBe(maxDuration);
    if (maxDuration) expect(config.supportsResponseStreaming, path).toBe(true);
  }
});

test('Vercel takes the schedules as they are defined', ({ build }) => {
  expect(readDefinedCrons()).not.toEqual([]);
  expect(readJsonFile(join(build.output, 'config.json')).crons).toEqual(readDefinedCrons());
});

test('each function is within the limits of every plan', ({ build }) => {
  const bundles = readBundles(build);
  expect(bundles).not.toEqual([]);
  for (const { folder, bytes, config } of bundles) {
    expect(bytes, folder).toBeLessThan(MAX_BYTES);
    expect(config.maxDuration ?? MAX_SECONDS, folder).toBeLessThanOrEqual(MAX_SECONDS);
  }
});

test('the health function answers, on the Node that Vercel picked', async ({ build }) => {
  const { status, text, nodeVersion } = await invoke(build, '/api/health');
  expect([status, JSON.parse(text)]).toMatchObject([200, { status: 'ok', module: manifest.id }]);
  expect(configOf(build, '/api/health').runtime).toBe(`nodejs${parseInt(nodeVersion.slice(1))}.x`);
});

test('the first page renders, and its scripts are among the static files', async ({ build }) => {
  const { status, text } = await invoke(build, '/');
  expect(status).toBe(200);
  expect(text).toContain(`<title>${manifest.name}</title>`);
  const scripts = text.match(/\/_next\/static\/[\w./~-]+\.js/g) ?? [];
  expect(scripts).not.toEqual([]);
  expect(scripts.filter((path) => !existsSync(join(build.output, 'static', path)))).toEqual([]);
});

test('a member reads rows through the data proxy, and a stranger does not', async ({ build }) => {
  const { supabaseUrl } = build;
  const organization = await createOrganization(supabaseUrl, [await signIn(supabaseUrl, 'alpha')]);
  await organization.insert('platform_notes', [{ text: 'Built for Vercel' }]);

  const member = await invoke(build, '/api/db/platform_notes', organization.headers());
  expect([member.status, JSON.parse(member.text)]).toMatchObject([200, [{ text: 'Built for Vercel' }]]);
  const stranger = await invoke(
    build,
    '/api/db/platform_notes',
    organization.headers(await signIn(supabaseUrl, 'beta')),
  );
  expect(stranger.status).toBe(403);
});

test('the function of the long routes starts too', async ({ build }) => {
  const { status, text } = await invoke(build, `/api/jobs/${crypto.randomUUID()}/events`);
  expect([status, JSON.parse(text).code]).toEqual([401, 'invalid_token']);
});
