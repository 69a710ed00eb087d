import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_SERVER } from 'next/constants.js';

export default async function nextConfig(phase) {
  // `next start` serves what the build decided, and must work without the dev dependencies.
  if (phase === PHASE_PRODUCTION_SERVER) return { poweredByHeader: false };

  const { importBundled } = await import('./config/import-bundled.mjs');
  const { createNextConfig } = await importBundled('config/next.ts');
  return createNextConfig(phase === PHASE_DEVELOPMENT_SERVER ? 'development' : 'production');
}
