import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { isSecretKey } from '../../config/environment';
import { findLimitMismatch } from '../../dev/backend/free-limits';
import { MIGRATIONS_DIR } from '../../dev/backend/migrations';
import { listFiles, readJsonFile, readText } from '../project/files';
import { findPricingProblem } from '../project/pricing';
import { findCronsProblem } from '../project/schedules';
import { findSlugProblem } from '../project/slug';
import { hasStartPage } from '../project/start-page';
import { recommended, required, type Check } from './check';

const CATEGORIES = [
  'hr',
  'iot',
  'production',
  'finance',
  'analytics',
  'communication',
  'compliance',
  'ai',
  'other',
];
const PLACEHOLDER = /replace me|lorem ipsum|^\W*(todo|tbd|placeholder)\b|\bTODO\b|^(.)\2+$/i;
const NOT_REAL = /(^|[@./])example\.(com|org|net)(\/|$)|\.(test|example|invalid)(\/|$)|localhost/i;
export const LOOPBACK = /\/\/([\w*-]+\.)*(localhost|127(\.\d+){3}|\[::1\])(?![\w.-])/i;

export type Project = ReturnType<typeof readProject>;

export function readProject(root = '.', variables: Record<string, string | undefined> = process.env) {
  const files = listFiles(root);
  const read = (path: string) => readText(join(root, path));
  const { id, name, host, starter, listing } = Object(readJsonFile(join(root, 'module.json'))) as Record<
    string,
    unknown
  >;
  const withoutComments = (path: string) => read(path).replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, '');
  const envFiles = files
    .filter((path) => /^\.env($|\.)/.test(path))
    .map((path) => [path, parseEnv(read(path))] as const);

  return {
    id,
    name,
    host,
    starter,
    files,
    migrations: files
      .filter((path) => path.startsWith(`${MIGRATIONS_DIR}/`) && path.endsWith('.sql'))
      .sort()
      .map((path) => join(root, path)),
    hasStartPage: hasStartPage(root),
    findCronsProblem: () => findCronsProblem(root),
    listing: Object(listing) as Record<string, unknown>,
    codeIn: (paths: RegExp) =>
      files
        .filter((path) => paths.test(path) && /(?<!\.test)\.tsx?$/.test(path))
        .map(withoutComments)
        .join('\n'),
    isPicture: (path: string) =>
      files.includes(path) && /^(89504e47|ffd8ff)/.test(readFileSync(join(root, path)).toString('hex', 0, 4)),
    settings: [...envFiles, ['the environment', variables] as const].flatMap(([source, values]) =>
      Object.entries(values).map(([name, value]) => ({ source, name, value: String(value).trim() })),
    ),
  };
}

const listOf = (value: unknown) =>
  Array.isArray(value)
    ? [...new Set(value.filter((entry) => typeof entry === 'string' && entry.trim()))]
    : [];
const isRealUrl = (value: unknown) =>
  /^https:\/\/\S+\.\S+$/.test(String(value)) && !NOT_REAL.test(String(value));
const screenshots = ({ listing, isPicture }: Project) =>
  listOf(listing.screenshots).filter((entry) => isRealUrl(entry) || isPicture(entry)).length;

function textProblem(field: string, value: unknown, min: number, max = Infinity) {
  const text = typeof value === 'string' ? value.trim() : '';
  const { length } = [...text];
  if (PLACEHOLDER.test(text)) return `listing.${field} in module.json is placeholder text. Write your own.`;
  return (
    (length < min || length > max) &&
    `listing.${field} in module.json has ${length} characters, and needs ${max < Infinity ? `${min} to ${max}` : `at least ${min}`}.`
  );
}

export const PROJECT_CHECKS: Check<Project>[] = [
  required('slug', ({ id, starter }) =>
    starter ? 'The id is still the starter’s. Run: npm run setup' : findSlugProblem(id),
  ),
  required('name', ({ name }) => !(typeof name === 'string' && name.trim()) && 'Set name in module.json.'),
  required(
    'health-route',
    ({ codeIn }) =>
      !/\bGET\b/.test(codeIn(/^app\/api\/health\/route/)) &&
      'Restore the GET handler in app/api/health/route.ts.',
  ),
  required(
    'auth-provider',
    ({ codeIn }) =>
      !codeIn(/^app\/layout/).includes('<ShellAuthProvider') &&
      'Wrap the body of app/layout.tsx in <ShellAuthProvider>.',
  ),
  required(
    'auth-hook',
    ({ codeIn }) =>
      !codeIn(/^(app|features|components|hooks)\//).includes('useShellAuth(') &&
      'Call useShellAuth() in a page or a component.',
  ),
  required(
    'screenshot',
    (project) =>
      !screenshots(project) && 'listing.screenshots names no picture that exists. Run: npm run screenshots',
  ),
  required('short-description', ({ listing }) =>
    textProblem('shortDescription', listing.shortDescription, 20, 200),
  ),
  required('description', ({ listing }) => textProblem('description', listing.description, 50)),
  required(
    'category',
    ({ listing }) =>
      !CATEGORIES.includes(String(listing.category)) &&
      `Set listing.category to one of ${CATEGORIES.join(', ')}.`,
  ),
  required('pricing', ({ listing }) => findPricingProblem(listing.pricing)),
  required('free-limits', ({ listing, migrations }) =>
    findLimitMismatch(listing.pricing ?? null, migrations),
  ),
  required('schedules', (project) => project.findCronsProblem()),
  required(
    'support-email',
    ({ listing: { supportEmail: email } }) =>
      (!/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(String(email)) || NOT_REAL.test(String(email))) &&
      'Set listing.supportEmail to an address that reaches you.',
  ),
  required('no-public-secret', ({ settings }) => {
    const leak = settings.find(
      ({ name, value }) =>
        name.startsWith('NEXT_PUBLIC_') && value && (isSecretKey(value) || /SECRET|SERVICE_ROLE/.test(name)),
    );
    return (
      leak &&
      `${leak.name} in ${leak.source} holds a secret, which every browser would get. Remove it and rotate the key.`
    );
  }),
  required('no-localhost-trust', ({ settings }) => {
    const trust = settings.find(
      ({ source, name, value }) =>
        name === 'NEXT_PUBLIC_SHELL_ORIGINS' &&
        LOOPBACK.test(value) &&
        !/development|test|example/.test(source),
    );
    return (
      trust &&
      `A production build would trust localhost, by ${trust.name} in ${trust.source}. Move that to .env.development.local.`
    );
  }),

  recommended(
    'first-page',
    ({ hasStartPage }) =>
      hasStartPage &&
      'The module opens on “Add your first table”. Generate a dashboard, or write your own app/page.tsx.',
  ),
  recommended(
    'unit-tests',
    ({ files }) =>
      !files.some((path) => /\.test\.tsx?$/.test(path)) && 'Add a *.test.ts file beside your code.',
  ),
  recommended(
    'playwright-tests',
    ({ files }) => !files.some((path) => path.endsWith('.spec.ts')) && 'Add a *.spec.ts file to a feature.',
  ),
  recommended(
    'documentation-url',
    ({ listing }) => !isRealUrl(listing.documentationUrl) && 'Set listing.documentationUrl to an https URL.',
  ),
  recommended(
    'repository-url',
    ({ listing }) => !isRealUrl(listing.repositoryUrl) && 'Set listing.repositoryUrl to an https URL.',
  ),
  recommended(
    'icon',
    ({ listing: { icon } }) =>
      !(typeof icon === 'string' && icon.trim()) &&
      'Set listing.icon to the icon that you give the marketplace.',
  ),
  recommended(
    'two-tags',
    ({ listing }) => listOf(listing.tags).length < 2 && 'Put two or more words in listing.tags.',
  ),
  recommended(
    'three-screenshots',
    (project) => screenshots(project) < 3 && 'List three pictures. Run: npm run screenshots',
  ),
  recommended('languages', ({ listing, codeIn }) => {
    const lacks = (language: string) =>
      !listOf(listing.languages).includes(language) ||
      !codeIn(/^(app|features|components)\//).includes(`${language}: {`);
    return (
      ['en', 'pl'].some(lacks) && 'Write messages in English and Polish, and name both in listing.languages.'
    );
  }),
  recommended(
    'github-actions',
    ({ files }) =>
      !files.some((path) => /^\.github\/workflows\/.*\.ya?ml$/.test(path)) &&
      'Add a workflow to .github/workflows/.',
  ),
];
