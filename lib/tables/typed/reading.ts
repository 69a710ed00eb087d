/** Why a field cannot be saved. */
export type Problem =
  | { code: 'required' | 'taken' | 'not_allowed' | 'gone' | 'not_picked' | 'not_a_uuid' | 'uploading' }
  | { code: 'not_a_number' | 'not_whole' | 'too_many_digits' | 'not_a_date' | 'skipped_time' }
  | { code: 'too_long'; length: number; limit: number }
  | { code: 'too_precise'; places: number }
  | { code: 'too_low' | 'too_high'; limit: number | string };

/** Says how text that could mean two things was read. */
export type Note =
  { code: 'thousands' | 'fraction'; value: number } | { code: 'repeated_time'; value: string };

/** What typed text means for a field. */
export type Reading = { value: unknown; note?: Note; problem?: never } | { problem: Problem; note?: never };
