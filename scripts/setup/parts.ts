/** Something that setup can remove. */
export interface Part {
  /** Files and folders, by the start of their path. */
  paths: string[];
  dependencies?: string[];
  scripts?: string[];
}

/** The one part that a later run can still remove. */
export const example: Part = {
  paths: [
    'app/api/items/',
    'app/live/',
    'components/items/',
    'lib/items/',
    'e2e/example/',
    'docs/csv.md',
    'supabase/migrations/20261220000100_',
  ],
  dependencies: ['papaparse', '@types/papaparse'],
};
