import { ApiError } from '../api-error';
import type { Field, Table } from './table';
import type { Problem } from './typed/reading';

const NOT_NULL_VIOLATION = '23502';
const FOREIGN_KEY_VIOLATION = '23503';
const PROBLEMS: Record<string, Problem | undefined> = {
  [NOT_NULL_VIOLATION]: { code: 'required' },
  [FOREIGN_KEY_VIOLATION]: { code: 'gone' },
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
  const namesColumn = ({ kind }: Field) =>
    error.code === NOT_NULL_VIOLATION || (kind === 'file' && error.code === FOREIGN_KEY_VIOLATION);
  const isRefused = (field: Field) =>
    namesColumn(field) ? isNamed(field.name) : columns.includes(field.name);
  return Object.fromEntries(fields.filter(isRefused).map(({ name }) => [name, problem]));
}
