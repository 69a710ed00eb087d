const RESERVED = [
  'admin',
  'super-admin',
  'partner',
  'auth',
  'login',
  'register',
  'api',
  'system',
  'internal',
];

/** Why the marketplace would refuse this slug, if it would. */
export function findSlugProblem(slug: unknown): string | undefined {
  if (typeof slug !== 'string' || !/^[a-z][a-z0-9-]{2,30}$/.test(slug)) {
    return `The id "${slug}" must have 3 to 31 lowercase letters, digits or hyphens, and start with a letter.`;
  }
  if (RESERVED.includes(slug)) return `The id "${slug}" is reserved by the platform.`;
}

export const prefixOf = (slug: string) => slug.replaceAll('-', '');
