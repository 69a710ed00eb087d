import { ApiError } from '@/lib/api-error';
import type { Locale } from '@/lib/appearance';
import type { FileLimits } from '@/lib/files/storage';
import { explainError } from '../error-messages';
import { fileMessages, formatSize } from './messages';

// What people call the types whose own names would tell them nothing, by a part of that name.
const TYPE_NAMES = Object.entries({
  'text/plain': 'TXT',
  zip: 'ZIP',
  msword: 'Word',
  wordprocessingml: 'Word',
  'ms-excel': 'Excel',
  spreadsheetml: 'Excel',
  'ms-powerpoint': 'PowerPoint',
  presentationml: 'PowerPoint',
  opendocument: 'OpenDocument',
});

function nameOfType(type: string) {
  const [family = '', kind = ''] = type.split('/');
  const [, name = kind === '*' ? family : kind.toUpperCase()] =
    TYPE_NAMES.find(([part]) => type.includes(part)) ?? [];
  return name;
}

export function explainUpload(
  { name, size }: File,
  error: Error,
  limits: FileLimits | undefined,
  locale: Locale,
) {
  const t = fileMessages[locale];
  const code = error instanceof ApiError && error.code;
  const { maxBytes, types } = limits ?? {};
  if (code === 'file_too_large') {
    // The project may have a lower limit than the bucket, and does not tell it.
    const limit = maxBytes && size > maxBytes ? t.limit(formatSize(maxBytes, locale)) : '';
    return `${t.tooLarge(name, formatSize(size, locale))} ${limit}`;
  }
  if (code === 'file_type') {
    return `${t.wrongType(name)} ${types ? t.types([...new Set(types.map(nameOfType))].join(', ')) : ''}`;
  }
  return t.notSent(name, explainError(error, locale));
}
