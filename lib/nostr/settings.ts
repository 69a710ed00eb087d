import { decode } from 'nostr-tools/nip19';
import { getPublicKey } from 'nostr-tools/pure';
import { hexToBytes } from 'nostr-tools/utils';
import { ApiError } from '../api-error';

const misconfigured = (message: string) => new ApiError(500, 'not_configured', message);

function parseSecretKey(text: string): Uint8Array {
  try {
    const key = text.startsWith('nsec1') ? decode(text as `nsec1${string}`).data : hexToBytes(text);
    getPublicKey(key);
    return key;
  } catch {
    // The library's own message could quote the key.
    throw misconfigured('NOSTR_SECRET_KEY must be a secret key, as 64 hex digits or an nsec.');
  }
}

/** Undefined while the add-on has no key. For the server only. */
export function readWidgetSettings(variables: Record<string, string | undefined> = process.env) {
  const key = variables.NOSTR_SECRET_KEY?.trim();
  const moduleUrl = variables.MODULE_URL?.trim().replace(/\/+$/, '') ?? '';
  if (!key) return undefined;
  if (!/^https?:\/\/[^\s/?#]+$/.test(moduleUrl))
    throw misconfigured('MODULE_URL must be the module’s origin, such as https://module.example.com.');
  return { secretKey: parseSecretKey(key), moduleUrl };
}
