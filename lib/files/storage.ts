import { ApiError } from '../api-error';
import { SUPABASE_URL } from '../settings';
import { moduleFetch } from '../shell/client';

export const BUCKET = 'mymodule_files';

export const objectUrl = (path = '') =>
  [
    `${SUPABASE_URL}/storage/v1/object/${BUCKET}`,
    ...path.split('/').filter(Boolean).map(encodeURIComponent),
  ].join('/');

const CODES: Record<number, string | undefined> = {
  401: 'invalid_token',
  403: '42501',
  404: 'file_not_found',
  413: 'file_too_large',
  415: 'file_type',
};

/** Storage answers most refusals with 400, and has the status that it means in the body. */
export function storageError(httpStatus: number, body: unknown) {
  const { statusCode, error, code, message = `Storage answered ${httpStatus}.` } = Object(body);
  const isAboutToken = [error, code].includes('InvalidJWT') || /jwt|"exp" claim/i.test(message);
  const status = isAboutToken ? 401 : Number(statusCode) || httpStatus;
  return new ApiError(status, CODES[status] ?? (status >= 500 ? 'backend_error' : 'http_error'), message);
}

export async function askStorage(url: string, init?: RequestInit): Promise<Response> {
  const response = await moduleFetch(url, init);
  if (response.ok) return response;
  throw storageError(response.status, await response.json().catch(() => null));
}

export interface FileLimits {
  maxBytes: number | null;
  /** Null if any type is taken. One may be a family, such as `image/*`. */
  types: string[] | null;
}

export async function readFileLimits(): Promise<FileLimits> {
  const bucket = await (await askStorage(`${SUPABASE_URL}/storage/v1/bucket/${BUCKET}`)).json();
  const types: string[] = bucket.allowed_mime_types ?? [];
  return { maxBytes: bucket.file_size_limit, types: types.length ? types : null };
}
