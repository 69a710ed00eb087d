/** Returns how to mend what it found, or nothing if all is well. */
type Look<Facts> = (facts: Facts) => string | false | undefined;

export interface Check<Facts> {
  id: string;
  level: 'required' | 'recommended';
  look: Look<Facts>;
  /** Why it cannot be judged from these facts. */
  skip?: Look<Facts>;
}

export const required = <Facts>(id: string, look: Look<Facts>, skip?: Look<Facts>): Check<Facts> => ({
  id,
  level: 'required',
  look,
  skip,
});
export const recommended = <Facts>(id: string, look: Look<Facts>): Check<Facts> => ({
  id,
  level: 'recommended',
  look,
});

export function runChecks<Facts>(checks: Check<Facts>[], facts: Facts | undefined) {
  return checks.map(({ id, level, look, skip }) => {
    const skipped = facts ? skip?.(facts) : 'Needs a URL.';
    const fix = facts && !skipped && look(facts);
    return {
      id,
      level,
      status: skipped ? 'skipped' : fix ? 'failed' : 'passed',
      message: skipped || fix || undefined,
    } as const;
  });
}
