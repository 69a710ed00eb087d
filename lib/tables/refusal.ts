import { ApiError } from '../api-error';
import type { Table } from './table';
import type { Problem } from './typed/reading';

const NOT_NULL_VIOLATION = '23502';
const PROBLEMS: Record<string, Problem | undefined> = {
  [NOT_NULL_VIOLATION]: { code: 'required' },
  '23503': { code: 'gone' },
  '23505': { code: 'taken' },
  '23514': { code: 'not_allowed' },
};

/**
 * The fields that made the database refuse a save. They are found by the names quoted in its message,
 * because under row-level security Postgres leaves the details out.
 */
export function findRefusedFields({ fields, constraints }: Table, error: unknown): Record<string, Problem> {
  const problem = error instanceof ApiError && PROBLEMS[error.code];
  if (!problem) return {};
  const isNamed = (name: string) => error.message.includes(`"${name}"`);
  const [, columns = []] = Object.entries(constraints).find(([name]) => isNamed(name)) ?? [];
  const isRefused = (name: string) =>
    error.code === NOT_NULL_VIOLATION ? isNamed(name) : columns.includes(name);
  return Object.fromEntries(fields.filter(({ name }) => isRefused(name)).map(({ name }) => [name, problem]));
}
