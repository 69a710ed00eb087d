import { missingPermission } from './sandbox';

let hasWarned = false;

/** Any sandbox forbids this assignment, which otherwise names the domain that the page already has. */
function isSandboxed() {
  try {
    const { domain } = document;
    document.domain = domain;
    return false;
  } catch {
    return true;
  }
}

/** Without allow-downloads a browser drops a download in silence. `start` clicks a link to a file of the page's own. */
export function checkDownload(start: () => void) {
  const navigation = globalThis.navigation as Navigation | undefined;
  let hasStarted = false;
  function noteStart() {
    hasStarted = true;
  }
  navigation?.addEventListener('navigate', noteStart);
  start();
  navigation?.removeEventListener('navigate', noteStart);
  if (hasStarted || parent === window || !isSandboxed()) return;

  // An older browser does not tell a sandbox that allows downloads from one that does not.
  const isCertain = !!navigation;
  if (isCertain || !hasWarned) missingPermission.set({ missing: { name: 'allow-downloads', isCertain } });
  hasWarned = true;
}
