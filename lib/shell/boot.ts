// The inline script's entry point (see config/boot-script.ts). Restart `next dev` after changing anything it imports.
import { createAuthorizedFetch } from './authorized-fetch';
import { host } from './hosts/insolitum';
import { startSession } from './session';

function startBridge() {
  const session = startSession();
  return {
    ...createAuthorizedFetch(session),
    store: session.store,
    getToken: session.getToken,
    navigate: (path: string) => session.send(host.navigation(path)),
  };
}

declare global {
  var shellBridge: ReturnType<typeof startBridge>;
}

// One bridge per page load, outside React: StrictMode and hot reload cannot start a second.
globalThis.shellBridge ??= startBridge();
