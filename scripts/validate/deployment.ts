import { isTrustedOrigin } from '../../lib/shell/trust';
import { recommended, required, type Check } from './check';
import { LOOPBACK, type Project } from './project';

const SHELLS = ['https://universe.insolitum.ai', 'https://app.insolitum.ai'];
const HEADERS = [
  'X-Content-Type-Options',
  'Strict-Transport-Security',
  'Referrer-Policy',
  'X-XSS-Protection',
];
const TIMEOUT_MS = 6000;

export type Deployment = Awaited<ReturnType<typeof probeDeployment>>;

/** Redirects are not followed: a sign-in page in front of the module must not pass for it. */
async function get(url: URL) {
  const startedAt = performance.now();
  try {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { Origin: SHELLS[0]! },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const text = await response.text();
    return {
      problem: response.status === 200 ? '' : `answers ${response.status}`,
      headers: response.headers,
      text,
      ms: performance.now() - startedAt,
    };
  } catch (error) {
    const problem = `does not answer (${error instanceof Error ? (error.cause ?? error.message) : error})`;
    return { problem, headers: new Headers(), text: '', ms: Infinity };
  }
}

export async function probeDeployment(address: string, { id, host }: Pick<Project, 'id' | 'host'>) {
  if (!/^https?:\/\//.test(address) || !URL.canParse(address))
    throw new Error(`"${address}" is not an http or https URL.`);
  const url = new URL(address);
  const page = await get(url);
  const assets = [...new Set(page.text.match(/\/_next\/static\/[\w./~%-]+\.(js|css)/g))];
  const loaded = await Promise.all(assets.map((path) => get(new URL(path, url))));
  const loadMs = page.ms + Math.max(0, ...loaded.map(({ ms }) => ms));
  const loadProblem =
    page.problem || (loaded.some(({ problem }) => problem) ? 'names scripts that do not load' : '');
  return {
    url: url.href,
    id,
    host,
    page,
    loadMs,
    loadProblem,
    health: await get(new URL('/api/health', url)),
  };
}

function healthProblem({ id, health: { problem, text, headers, ms } }: Deployment) {
  if (problem) return `/api/health ${problem}. Deploy the module, and turn off any password in front of it.`;
  let body: Record<string, unknown> = {};
  try {
    body = Object(JSON.parse(text));
  } catch {}
  if (body.status !== 'ok' || !body.version || !Date.parse(String(body.timestamp)))
    return '/api/health must answer { status: "ok", module, version, timestamp }.';
  if (body.module !== id)
    return `The deployed module is "${body.module}", not "${id}". Check the URL, or deploy again.`;
  if (!['*', SHELLS[0]].includes(headers.get('Access-Control-Allow-Origin') ?? ''))
    return '/api/health must send Access-Control-Allow-Origin: *.';
  return ms >= 5000 && '/api/health took 5 s or more. Keep slow work out of it.';
}

/** One list for each policy: a browser enforces them all. */
const frameAncestors = ({ page }: Deployment) =>
  [...(page.headers.get('Content-Security-Policy') ?? '').matchAll(/frame-ancestors([^;,]*)/gi)].map(
    ([, list = '']) => list.trim().split(/\s+/),
  );

function framingProblem(deployment: Deployment) {
  const { page, host } = deployment;
  if (page.problem) return `The page ${page.problem}.`;
  if (/deny|sameorigin/i.test(page.headers.get('X-Frame-Options') ?? ''))
    return 'Remove the X-Frame-Options header, which forbids framing.';
  const admits = (sources: string[], shell: string) =>
    sources.includes('*') || sources.includes('https:') || isTrustedOrigin(shell, sources.join());
  const refused = (host === 'insolitum' ? SHELLS : []).find((shell) =>
    frameAncestors(deployment).some((sources) => !admits(sources, shell)),
  );
  return (
    refused &&
    `frame-ancestors refuses ${refused}. Add it to NEXT_PUBLIC_SHELL_ORIGINS, or unset that, and deploy again.`
  );
}

const tooSlow =
  (limitMs: number) =>
  ({ loadMs, loadProblem }: Deployment) =>
    loadProblem
      ? `The page ${loadProblem}.`
      : loadMs >= limitMs &&
        `The page and its scripts took ${Math.round(loadMs)} ms, not under ${limitMs}. Load large libraries with import().`;

export const DEPLOYMENT_CHECKS: Check<Deployment>[] = [
  required<Deployment>(
    'https',
    ({ url }) => !url.startsWith('https:') && 'Serve the module over HTTPS.',
    ({ url }) => LOOPBACK.test(url) && 'A local address: check the deployed one.',
  ),
  required('health', healthProblem),
  required('framing', framingProblem),
  required(
    'deployed-localhost-trust',
    (deployment) =>
      LOOPBACK.test(frameAncestors(deployment).join(' ')) &&
      'The deployment trusts localhost. Take it out of NEXT_PUBLIC_SHELL_ORIGINS, and deploy again.',
  ),
  required('load-time', tooSlow(5000)),
  recommended('ideal-load-time', tooSlow(2000)),
  recommended(
    'ideal-health-time',
    ({ health }) => health.ms >= 500 && '/api/health did not answer within 500 ms. Keep slow work out of it.',
  ),
  ...HEADERS.map((name) =>
    recommended<Deployment>(
      name.toLowerCase(),
      ({ page }) => !page.headers.has(name) && `Send ${name}: see config/headers.ts.`,
    ),
  ),
];
