import type { Row } from '../data/table-types';

export type JobRow = Row<'mymodule_jobs'>;

export interface JobSummary extends Pick<JobRow, 'id' | 'done' | 'total' | 'written' | 'reported'> {
  status: 'running' | 'done' | 'error' | 'cancelled';
  /** Why it failed. */
  message?: string;
}

export function summarize({ id, status, done, total, written, reported, error }: JobRow): JobSummary {
  return {
    id,
    status: status as JobSummary['status'],
    done,
    total,
    written,
    reported,
    message: error ?? undefined,
  };
}
