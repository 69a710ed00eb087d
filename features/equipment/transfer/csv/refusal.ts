import { ApiError } from '@/lib/api-error';

// Vercel refuses bodies over 4.5 MB.
export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** What a file may leave open, and the answers that the import route takes as query parameters. */
export const CHOICES = {
  encoding: ['windows-1250', 'windows-1252'],
  dates: ['day-first', 'month-first'],
  decimal: ['comma', 'point'],
} as const;

export type Question = keyof typeof CHOICES;
export type Choices = { [Name in Question]?: (typeof CHOICES)[Name][number] };

export const refuse = (code: string, message: string) => new ApiError(400, code, message);

export const undecided = (question: Question, cause: string) =>
  refuse(
    `ambiguous_${question}`,
    `${cause} Choose ${CHOICES[question].map((choice) => `${question}=${choice}`).join(' or ')}.`,
  );

export function readChoices(query: URLSearchParams): Choices {
  for (const [question, answers] of Object.entries<readonly string[]>(CHOICES)) {
    const answer = query.get(question);
    if (answer !== null && !answers.includes(answer))
      throw refuse('bad_request', `${question} must be ${answers.join(' or ')}.`);
  }
  return Object.fromEntries(query);
}
