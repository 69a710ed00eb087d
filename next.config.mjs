import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_SERVER } from 'next/constants.js';

export default async function nextConfig(phase) {
  // `next start` serves what the build decided, and must work without the dev dependencies.
  if (phase === PHASE_PRODUCTION_SERVER) return { poweredByHeader: false };

  const { require: requireTypeScript } = await import('tsx/cjs/api');
  const { createNextConfig } = requireTypeScript('./config/next.ts', import.meta.url);
  return createNextConfig(phase === PHASE_DEVELOPMENT_SERVER ? 'development' : 'production');
}
