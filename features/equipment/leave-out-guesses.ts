import type { Answering } from '@/lib/transfer/import/answer';
import { LIKENESS, likenessFor } from '@/lib/transfer/read/likeness';
import items from './items.table';

/**
 * `POST /api/items/import` takes a file that names its Name column outright, and lists an unknown column such as
 * “Shipping cost” in `ignoredColumns`. Scripts rely on that, so it does not ask about one.
 */
export const leaveOutGuesses: Answering = ({ columns, questions }) => {
  const header = columns.find(({ field }) => field === 'name')?.header ?? '';
  const likeness = likenessFor(items).of(header)[items.fields.findIndex(({ name }) => name === 'name')] ?? 0;
  if (likeness < LIKENESS.named) return undefined;
  const guess = questions.find(({ kind, isDuplicate }) => kind === 'columns' && !isDuplicate);
  return guess?.answers.at(-1)?.parameters;
};
