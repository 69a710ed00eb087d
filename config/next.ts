import type { NextConfig } from 'next';
import { buildBootScript, buildFrameScript } from './boot-script';
import { readEnvironment, type Mode } from './environment';
import { dropGlobalErrorStyles } from './global-error-styles';
import { responseHeaders } from './headers';
import { HOSTS } from './hosts';
import { guessShellUrl } from './shell-url';

export function createNextConfig(mode: Mode): NextConfig {
  const environment = readEnvironment(process.env, mode);
  const headers = responseHeaders(environment, mode);

  return {
    env: {
      ...environment,
      NEXT_PUBLIC_SHELL_URL: environment.NEXT_PUBLIC_SHELL_URL || guessShellUrl(environment),
      SHELL_BOOT_SCRIPT: buildFrameScript(mode) + buildBootScript(environment),
    },
    headers: async () => [{ source: '/:path*', headers }],
    ...HOSTS[environment.NEXT_PUBLIC_SHELL_HOST].next,
    // Vercel packs the build itself.
    output: process.env.VERCEL ? undefined : 'standalone',
    compiler: { runAfterProductionCompile: dropGlobalErrorStyles },
    typescript: { tsconfigPath: 'tsconfig.build.json' },
    allowedDevOrigins: ['127.0.0.1'],
    poweredByHeader: false,
    // On loopback, gzipping a page's megabytes of development scripts only makes it load later.
    compress: mode !== 'development',
    devIndicators: false,
    agentRules: false,
    experimental: {
      // A linked stylesheet would hold the early handshake back by one round trip.
      inlineCss: true,
      // Merge scripts into few files. Over HTTP/1.1 they share six connections with the first query, and any
      // request that has to wait for a connection costs another round trip.
      turbopackChunking: {
        maxChunkCountPerGroup: 1,
        minChunkSize: 1e6,
        maxMergeChunkSize: 1e6,
        maxChunkSize: 3e6,
      },
      // Next would otherwise copy each static page to disk when it is first asked for.
      isrFlushToDisk: false,
      agentUpgrade: false,
    },
  };
}
