/**
 * The header has to allow the inline scripts of Next's static HTML. Once that has been read, a second policy forbids any
 * more, and `javascript:` addresses too. A browser enforces both, and neither can be taken back.
 */
export function forbidLaterInlineScripts(sources: string) {
  addEventListener('DOMContentLoaded', () => {
    const policy = document.createElement('meta');
    policy.httpEquiv = 'Content-Security-Policy';
    policy.content = `script-src ${sources}`;
    document.head.append(policy);
  });
}
