import { z } from 'zod';
import { readClaims } from '../lib/shell/claims';
import manifest from '../module.json' with { type: 'json' };
import { HOST_NAMES, HOSTS, type HostName } from './hosts';
import { isOriginOrWildcard, withoutDefaultPort } from './origins';

export type Mode = 'development' | 'production';
export type Environment = z.output<ReturnType<typeof environmentSchema>>;
type Variables = Record<string, string | undefined>;

const LOCAL_SHELL_ORIGIN = 'http://localhost:3000';

const withoutTrailingSlash = (url: string) => url.replace(/\/+$/, '');

export const isSecretKey = (value: string) =>
  value.startsWith('sb_secret_') || readClaims(value).role === 'service_role';

const address = (protocol: RegExp, example: string) =>
  z
    .url({ protocol, error: ({ input }) => (input ? `must be a URL such as ${example}` : 'is missing') })
    .transform(withoutTrailingSlash);

const originList = z.string('is missing: this host has no well-known origin').transform((list, context) => {
  const origins = list
    .split(',')
    .map((entry) => withoutTrailingSlash(entry.trim().toLowerCase()))
    .map(withoutDefaultPort)
    .filter(Boolean);
  const wrong = origins.length ? origins.find((origin) => !isOriginOrWildcard(origin)) : list;
  if (wrong) {
    context.addIssue(`has "${wrong}", which is not like https://app.example.com or https://*.example.com`);
  }
  return origins.join(',');
});

function environmentSchema(mode: Mode, host: string) {
  const origins = [HOSTS[host as HostName]?.origins, mode === 'development' && LOCAL_SHELL_ORIGIN]
    .filter(Boolean)
    .join();
  // `next dev` starts without these, and the module shows which ones it lacks.
  const required = (schema: z.ZodType<string>) => (mode === 'production' ? schema : schema.default(''));

  return z.object({
    NEXT_PUBLIC_SUPABASE_URL: required(address(/^https?$/, 'https://abc.supabase.co')),
    NEXT_PUBLIC_SUPABASE_ANON_KEY: required(
      z.string('is missing').regex(/^[\w.-]+$/, 'has characters that no Supabase key has'),
    ),
    NEXT_PUBLIC_WS_URL: address(/^(ws|http)s?$/, 'wss://ws.insolitum.ai').default(''),
    NEXT_PUBLIC_SHELL_HOST: z
      .enum(HOST_NAMES, `must be one of ${HOST_NAMES.join(', ')}`)
      .prefault(manifest.host as HostName),
    NEXT_PUBLIC_SHELL_ORIGINS: origins ? originList.default(origins) : originList,
    NEXT_PUBLIC_OUTER_ORIGINS: originList.default(''),
    NEXT_PUBLIC_SHELL_URL: address(/^https?$/, 'https://app.example.com/tools').default(''),
    NEXT_PUBLIC_MODULE_ID: z
      .literal(manifest.id, `differs from the id in module.json, "${manifest.id}"`)
      .default(manifest.id),
    NEXT_PUBLIC_MODULE_VERSION: z.string().default(manifest.version),
  });
}

/** The checked and tidied settings. Throws one error that names every bad variable, and never quotes a key. */
export function readEnvironment(variables: Variables, mode: Mode) {
  const tidy = Object.entries(variables).map(([name, value]) => [name, value?.trim() || undefined] as const);
  const given = Object.fromEntries(tidy);
  const result = environmentSchema(mode, given.NEXT_PUBLIC_SHELL_HOST ?? manifest.host).safeParse(given);
  const problems = [
    ...(result.error?.issues ?? []).map((issue) => `${issue.path.join('.')} ${issue.message}`),
    ...tidy
      .filter(([name, value]) => name.startsWith('NEXT_PUBLIC_') && value && isSecretKey(value))
      .map(([name]) => `${name} holds a secret key, which every browser would get. Use the publishable key`),
  ];
  if (result.success && !problems.length) return result.data;
  throw new Error(
    `Fix these settings (.env.example explains them):\n${problems.map((p) => `  - ${p}`).join('\n')}`,
  );
}
