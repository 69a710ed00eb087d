import * as kit from '../../../embed';
import type { HostSession, Protocol } from '../../../embed/protocol';
// #region host:nostr
import { nostrProfile, wallet } from './nostr/wallet';
// #endregion
import { identity, SHORT_TOKEN_SECONDS } from './session';
import { config, hasFault, settings } from './state';

export function hostProtocol(): Protocol {
  // #region host:nostr
  if (config.host === 'nostr') return kit.nostr(wallet);
  // #endregion
  return Reflect.get(kit, config.host);
}

/** The signed-in user as the host would present them. */
export async function hostSession(): Promise<HostSession | null> {
  const { email } = identity.get();
  if (!email) return null;
  // #region host:nostr
  if (config.host === 'nostr') return { token: '', user: await nostrProfile() };
  // #endregion
  const body = JSON.stringify({
    email,
    org: settings.get().org,
    seconds: hasFault('short-lived') ? SHORT_TOKEN_SECONDS : undefined,
  });
  const token = await (await fetch('/dev/host-token', { method: 'POST', body })).text();
  return { token, user: { email, name: email.split('@')[0] } };
}
