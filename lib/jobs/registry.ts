// #region example
import { importItems } from '../items/import-job';
// #endregion
import type { Job } from './define';

/** Every job of the module. Any instance finds a stored job's code here, by its kind. */
const JOBS: Job[] = [
  // #region example
  importItems,
  // #endregion
];

export const findJob = (kind: unknown) => JOBS.find((job) => job.kind === kind);
