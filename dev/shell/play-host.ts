// #region host:nostr
import { startLocalNostr } from '../nostr/relay';
// #endregion
// #region hosts
import { localExchangeSettings } from './host-tokens';
// #endregion

/** What the module and the Shell each need for the Shell to play a host. */
export async function playHost(host: string, moduleUrl: string) {
  const played = {
    settings: { NEXT_PUBLIC_SHELL_HOST: host },
    shell: { host, moduleUrl },
    close: async () => {},
  };
  // #region hosts
  if (host !== 'insolitum') Object.assign(played.settings, localExchangeSettings(moduleUrl));
  // #endregion
  // #region host:nostr
  if (host === 'nostr') {
    const { settings, relayUrl, close } = await startLocalNostr();
    return { settings: { ...played.settings, ...settings }, shell: { ...played.shell, relayUrl }, close };
  }
  // #endregion
  return played;
}
