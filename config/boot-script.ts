import { buildSync } from 'esbuild';
import type { Environment } from './environment';

/** Bundles the bridge for the layout to inline, so the handshake runs while React is still downloading. */
export function buildBootScript(environment: Environment): string {
  const { outputFiles } = buildSync({
    entryPoints: ['lib/shell/boot.ts'],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    define: Object.fromEntries(
      Object.entries(environment).map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]),
    ),
  });
  return outputFiles.map((file) => file.text).join('');
}
