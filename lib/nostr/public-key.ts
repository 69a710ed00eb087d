import { decode } from 'nostr-tools/nip19';

export const isHexId = (text: string) => /^[\da-f]{64}$/.test(text);

/** A public key as lowercase hex, from hex or an npub. Undefined for anything else. */
export function readPublicKey(text: string): string | undefined {
  const lowercase = text.toLowerCase();
  if (isHexId(lowercase)) return lowercase;
  try {
    const { type, data } = decode(lowercase);
    return type === 'npub' && isHexId(data) ? data : undefined;
  } catch {
    return undefined;
  }
}
