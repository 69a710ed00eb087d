import 'server-only';
import { definedTables } from '../tables/registry';
import { importJob } from '../transfer/import/job';
import { importKind } from '../transfer/outcome';
import type { Job } from './define';

// Found by their file names, so that a new job needs no edit here.
const modules = import.meta.glob<Record<string, unknown>>('../../features/*/jobs.ts', { eager: true });

const isJob = (value: unknown): value is Job => typeof Object(value).step === 'function';

/** One that a feature exports. */
export function findOwnJob(kind: unknown): Job | undefined {
  // Read on use: a job may import the code that runs jobs, and so this file.
  const jobs = new Set(Object.values(modules).flatMap(Object.values).filter(isJob));
  const [job, namesake] = [...jobs].filter((candidate) => candidate.kind === kind);
  if (namesake) throw new Error(`Two jobs have the kind "${namesake.kind}". Rename one.`);
  return job;
}

/** Any instance finds a stored job's code here, by its kind. Each defined table has one for its import. */
export function findJob(kind: unknown): Job | undefined {
  const table = definedTables().find((defined) => importKind(defined) === kind);
  return findOwnJob(kind) ?? (table && importJob(table));
}
