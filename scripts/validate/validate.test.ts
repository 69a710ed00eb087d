import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { renderFreeLimits } from '../generate/migration';
import { START_PAGE } from '../project/start-page';
import { runChecks } from './check';
import { DEPLOYMENT_CHECKS, probeDeployment } from './deployment';
import { PROJECT_CHECKS, readProject } from './project';

const failed = (checks, facts) =>
  runChecks(checks, facts)
    .filter(({ status }) => status === 'failed')
    .map(({ id }) => id);
const png = Buffer.from('89504e47', 'hex');

function projectWith({ files, listing, ...manifest }) {
  const root = mkdtempSync(join(tmpdir(), 'validate-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const goodListing = {
    shortDescription: 'Tracks the vehicles of a fleet.',
    description: 'Tracks the vehicles of a fleet, with their services, drivers and running costs.',
    category: 'iot',
    icon: 'truck',
    tags: ['fleet', 'cars'],
    pricing: [{ name: 'Basic', price: 9 }],
    supportEmail: 'help@fleet.tools',
    documentationUrl: 'https://fleet.tools/docs',
    repositoryUrl: 'https://fleet.tools/code',
    languages: ['en', 'pl'],
    screenshots: ['1.png', '2.png', '3.png'],
  };
  const all = {
    'module.json': `\uFEFF${JSON.stringify({ id: 'fleet', name: 'Fleet', listing: { ...goodListing, ...listing }, ...manifest })}`,
    'app/layout.tsx': '<ShellAuthProvider>',
    'app/page.tsx': 'useShellAuth(); ({ en: {}, pl: {} })',
    'app/api/health/route.ts': 'export function GET() {}',
    'a.test.ts': '',
    'e2e/a.spec.ts': '',
    '.github/workflows/ci.yml': '',
    '1.png': png,
    '2.png': png,
    '3.png': png,
    '.env.development.local': 'NEXT_PUBLIC_SHELL_ORIGINS=http://localhost:3000',
    ...files,
  };
  for (const [path, content] of Object.entries(all).filter(([, content]) => content !== null)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return readProject(root, {});
}

const LIMITED = {
  price_starter: 29.99,
  price_perpetual: null,
  price_free_limits: { max_items: 100, max_users: 3 },
};
const limitMigrations = (...limits) =>
  Object.fromEntries(
    limits.map((limit, index) => [`supabase/migrations/${index}_limits.sql`, renderFreeLimits(limit)]),
  );

test.each([
  { listing: { pricing: 'free' } },
  { listing: { pricing: { price_enterprise: 99 } }, files: limitMigrations(5, null) },
  { listing: { pricing: LIMITED }, files: limitMigrations(5, 100) },
])('the pricing $listing.pricing passes', (changes) => {
  expect(failed(PROJECT_CHECKS, projectWith(changes))).toEqual([]);
});

const scheduled = (cron, listed) => ({
  'features/a/schedules.ts': `export const a = defineSchedule({ name: 'a', cron: ${cron}, run() {} });`,
  'vercel.json': JSON.stringify({ crons: [{ path: '/api/own', schedule: '0 1 * * *' }, ...listed] }),
});
const NIGHTLY = { path: '/api/schedules/a', schedule: '0 3 * * *' };

test('a schedule that Vercel has passes, beside a cron of the author’s own', () => {
  expect(failed(PROJECT_CHECKS, projectWith({ files: scheduled(`'0 3 * * *'`, [NIGHTLY]) }))).toEqual([]);
});

const BROKEN_PROJECTS = [
  ...[
    scheduled(`'0 3 * * *'`, []),
    scheduled(`'0 4 * * *'`, [NIGHTLY]),
    scheduled(`'0 3 * * *'`, [NIGHTLY, { ...NIGHTLY, path: '/api/schedules/gone' }]),
    scheduled('NIGHT', [NIGHTLY]),
    scheduled(`'0 3 31 2 *'`, [{ ...NIGHTLY, schedule: '0 3 31 2 *' }]),
  ].map((files) => ['schedules', { files }]),
  ['slug', { id: 'admin' }],
  ['slug', { id: 'Fleet' }],
  ...['organization', 'module', 'mod-ule', 'platform', 'agenda', 'water-and-ice', 'p-g'].map((id) => [
    'slug',
    { id },
  ]),
  ['slug', { starter: true }],
  ['name', { name: ' ' }],
  ['health-route', { files: { 'app/api/health/route.ts': null } }],
  ['auth-provider', { files: { 'app/layout.tsx': '{/* <ShellAuthProvider> */}' } }],
  ['auth-hook', { files: { 'app/page.tsx': '({ en: {}, pl: {} }) // useShellAuth()' } }],
  ['screenshot three-screenshots', { listing: { screenshots: ['missing.png', 'a.test.ts'] } }],
  ['short-description', { listing: { shortDescription: 'Replace me: one sentence on what it does.' } }],
  ['short-description', { listing: { shortDescription: 'word '.repeat(41) } }],
  ['description', { listing: { description: 'Too short.' } }],
  ['category', { listing: { category: 'games' } }],
  ['pricing', { listing: { pricing: [null] } }],
  ...[
    {},
    { price_starter: 0 },
    { price_starter: '29' },
    { price_starter: -1 },
    { price_starter: 29.999 },
    { price_starter: 29, price_pro: 49 },
    { price_starter: 29, price_free_limits: 100 },
    { price_starter: 29, price_free_limits: { maxItems: 100 } },
    { price_starter: 29, price_free_limits: { max_users: 2.5 } },
  ].map((pricing) => ['pricing', { listing: { pricing } }]),
  ['free-limits', { listing: { pricing: LIMITED } }],
  ['free-limits', { files: limitMigrations(100) }],
  ['free-limits', { listing: { pricing: LIMITED }, files: limitMigrations(100, 'null') }],
  ['icon', { listing: { icon: undefined } }],
  ['support-email', { listing: { supportEmail: 'support@example.com' } }],
  ['no-public-secret', { files: { '.env.local': 'NEXT_PUBLIC_SUPABASE_ANON_KEY="sb_secret_abc"\r\n' } }],
  [
    'no-localhost-trust',
    {
      files: { '.env.production': 'NEXT_PUBLIC_SHELL_ORIGINS=https://a.insolitum.ai,http://127.0.0.1:3000' },
    },
  ],
  ['first-page', { files: Object.fromEntries(START_PAGE) }],
  ['unit-tests', { files: { 'a.test.ts': null } }],
  ['playwright-tests', { files: { 'e2e/a.spec.ts': null } }],
  ['documentation-url', { listing: { documentationUrl: 'https://example.com/docs' } }],
  ['repository-url', { listing: { repositoryUrl: '' } }],
  ['two-tags', { listing: { tags: ['fleet', 'fleet'] } }],
  ['three-screenshots', { files: { '3.png': null } }],
  ['languages', { listing: { languages: ['en'] } }],
  ['github-actions', { files: { '.github/workflows/ci.yml': null } }],
];

async function deploymentWith({ headers, health, healthStatus = 200, scriptStatus = 200, facts }) {
  const all = {
    'Content-Security-Policy': "default-src *; frame-ancestors 'self' https://*.insolitum.ai",
    'Access-Control-Allow-Origin': '*',
    'X-Content-Type-Options': 'nosniff',
    'Strict-Transport-Security': 'max-age=1',
    'Referrer-Policy': 'origin',
    'X-XSS-Protection': '0',
    ...headers,
  };
  const server = createServer(({ url }, response) => {
    response.writeHead(
      { '/': 200, '/api/health': healthStatus }[url] ?? scriptStatus,
      Object.entries(all)
        .filter(([, value]) => value)
        .flat(),
    );
    response.end(
      url === '/'
        ? '<script src="/_next/static/a.js">'
        : JSON.stringify({ status: 'ok', module: 'fleet', version: '1', timestamp: new Date(), ...health }),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const probed = await probeDeployment(`http://127.0.0.1:${server.address().port}`, {
    id: 'fleet',
    host: 'insolitum',
  });
  // Times and a public address are put in afterwards: the test neither races a clock nor leaves this machine.
  return { ...probed, loadMs: 1, ...facts, health: { ...probed.health, ms: facts?.healthMs ?? 1 } };
}

const BROKEN_DEPLOYMENTS = [
  ['https', { facts: { url: 'http://fleet.tools/' } }],
  ['health', { healthStatus: 401 }],
  ['health', { health: { module: 'another' } }],
  ['health', { health: { status: 'down' } }],
  ['health', { headers: { 'Access-Control-Allow-Origin': '' } }],
  ['health ideal-health-time', { facts: { healthMs: 5000 } }],
  ['framing', { headers: { 'X-Frame-Options': 'SAMEORIGIN' } }],
  ['framing', { headers: { 'Content-Security-Policy': 'frame-ancestors https://app.insolitum.ai' } }],
  [
    'deployed-localhost-trust',
    { headers: { 'Content-Security-Policy': 'frame-ancestors https://*.insolitum.ai http://localhost:*' } },
  ],
  ['load-time ideal-load-time', { facts: { loadMs: 5000 } }],
  ['load-time ideal-load-time', { scriptStatus: 404 }],
  ['ideal-load-time', { facts: { loadMs: 2000 } }],
  ...['X-Content-Type-Options', 'Strict-Transport-Security', 'Referrer-Policy', 'X-XSS-Protection'].map(
    (name) => [name.toLowerCase(), { headers: { [name]: '' } }],
  ),
];

test('a good project and a good deployment pass', async () => {
  expect([
    failed(PROJECT_CHECKS, projectWith({})),
    failed(DEPLOYMENT_CHECKS, await deploymentWith({})),
  ]).toEqual([[], []]);
});

test.each(BROKEN_PROJECTS)('%s fails', (ids, change) =>
  expect(failed(PROJECT_CHECKS, projectWith(change))).toEqual(ids.split(' ')),
);

test.each(BROKEN_DEPLOYMENTS)('%s fails', async (ids, change) =>
  expect(failed(DEPLOYMENT_CHECKS, await deploymentWith(change))).toEqual(ids.split(' ')),
);

test('every check has a case above in which it fails', () => {
  const covered = [...BROKEN_PROJECTS, ...BROKEN_DEPLOYMENTS].flatMap(([ids]) => ids.split(' '));
  expect(new Set(covered)).toEqual(new Set([...PROJECT_CHECKS, ...DEPLOYMENT_CHECKS].map(({ id }) => id)));
});
