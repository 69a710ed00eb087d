/** `fetch` for this module's own routes: adds the token and the organization, and renews once after a 401. */
export const moduleFetch = (url: string | URL, init?: RequestInit) => shellBridge.fetch(url, init);

/** Takes the Shell to one of its own routes, such as `/admin/marketplace`. */
export function navigateShell(path: string): void {
  if (!/^\/(?![/\\])[^\t\n\r]*$/.test(path)) {
    throw new Error(`navigateShell takes a path in the Shell, such as /admin, but got "${path}".`);
  }
  shellBridge.navigate(path);
}
