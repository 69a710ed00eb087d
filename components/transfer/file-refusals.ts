import { ApiError } from '@/lib/api-error';
import type { Locale } from '@/lib/appearance';

const SAVE_AS = 'Zapisz go jako skoroszyt Excela (xlsx) albo „CSV UTF-8” i zaimportuj ponownie.';

// The server words these in English, and in more detail.
const POLISH: Record<string, string | undefined> = {
  not_csv: `Tego pliku nie można odczytać: ma inny format (np. xls, ods lub PDF), jest uszkodzony albo chroni go hasło. ${SAVE_AS}`,
  empty_file: 'Plik albo wybrany arkusz nie ma wierszy z danymi.',
  broken_quote: 'W pliku jest niezamknięty cudzysłów albo plik jest urwany.',
  too_large: 'Plik jest za duży. Podziel go na części do 4 MB i 100 000 wierszy.',
  key_reused: 'Poprzedni import już się rozpoczął. Odśwież stronę, aby go zobaczyć.',
};

/** Whether the file itself was refused, so that trying again would not help. */
export const isRefusal = (error: Error) => error instanceof ApiError && [400, 413].includes(error.status);

export function inUsersLanguage(error: Error, locale: Locale): Error {
  if (locale !== 'pl' || !(error instanceof ApiError)) return error;
  const text = error.code.startsWith('missing_') ? POLISH.empty_file : POLISH[error.code];
  if (!text) return error;
  const line = /\bline (\d+)/i.exec(error.message)?.[1];
  return new Error(line ? `Wiersz ${line}. ${text}` : text);
}
