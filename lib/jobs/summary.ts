import type { Row } from '../data/table-types';

export type JobRow = Row<'mymodule_jobs'>;

export interface JobSummary extends Pick<JobRow, 'id' | 'done' | 'total' | 'written' | 'reported'> {
  status: 'running' | 'done' | 'error' | 'cancelled';
  /** Why it failed. */
  message?: string;
  /** The rest of that error, as a route would have answered it. */
  failure?: { status: number; code: string; details?: string };
}

export function summarize({
  id,
  status,
  done,
  total,
  written,
  reported,
  error,
  failure,
}: JobRow): JobSummary {
  return {
    id,
    status: status as JobSummary['status'],
    done,
    total,
    written,
    reported,
    message: error ?? undefined,
    failure: (failure ?? undefined) as JobSummary['failure'],
  };
}
