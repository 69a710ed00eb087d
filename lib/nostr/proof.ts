import { verifyEvent, type Event } from 'nostr-tools/pure';
import { misconfigured, type ExchangeSettings } from '../exchange/settings';
import type { HostIdentity } from '../exchange/verify';

const HTTP_AUTH_KIND = 27235;
const FRESH_SECONDS = 60;
// Each renewal costs the user a prompt.
const SESSION_SECONDS = 3600;

/** A NIP-98 event, signed just now for this module's exchange. The URL comes from settings, never from the request. */
export async function verifyProof(
  token: string,
  { MODULE_URL }: ExchangeSettings,
): Promise<HostIdentity | null> {
  if (!MODULE_URL) throw misconfigured('MODULE_URL is missing');
  try {
    const event: Event = JSON.parse(atob(token));
    const tag = (name: string) => event.tags.find(([key]) => key === name)?.[1];
    const now = Math.floor(Date.now() / 1000);
    const isForUs =
      event.kind === HTTP_AUTH_KIND && tag('u') === `${MODULE_URL}/api/exchange` && tag('method') === 'POST';
    const isGood = isForUs && Math.abs(now - event.created_at) <= FRESH_SECONDS && verifyEvent(event);
    return isGood ? { issuer: 'nostr', subject: event.pubkey, expiresAt: now + SESSION_SECONDS } : null;
  } catch {
    return null;
  }
}
