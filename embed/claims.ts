import { parseJson } from './protocol';

/** What a JWT says of itself, unverified. Any other token says nothing. */
export function claimsOf(token = '') {
  try {
    const [, payload = ''] = token.split('.');
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    return parseJson(new TextDecoder().decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0))));
  } catch {
    return {};
  }
}
