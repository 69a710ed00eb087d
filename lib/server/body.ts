import { ApiError } from '../api-error';
import { badRequest } from './errors';

const MAX_JSON_BYTES = 1024 * 1024;

const sizeOf = (bytes: number) => (bytes < 2 ** 20 ? `${bytes / 1024} kB` : `${bytes / 2 ** 20} MB`);

/** Reads a body, and stops as soon as it passes the limit, with or without a Content-Length. */
export async function readBytes(request: Request, maxBytes: number): Promise<Uint8Array> {
  const tooLarge = () => new ApiError(413, 'too_large', `The request body is over ${sizeOf(maxBytes)}.`);
  if (Number(request.headers.get('Content-Length')) > maxBytes) throw tooLarge();

  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  while (reader) {
    const { value: chunk } = await reader.read();
    if (!chunk) break;
    size += chunk.length;
    if (size > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readJson(
  request: Request,
  parse: (text: string) => unknown = JSON.parse,
): Promise<unknown> {
  const bytes = await readBytes(request, MAX_JSON_BYTES);
  try {
    return parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw badRequest('The request body is not JSON in UTF-8.');
  }
}
