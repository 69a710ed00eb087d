import { buildSync } from 'esbuild';
import type { Environment } from './environment';
import { HOSTS } from './hosts';

/** Bundles the bridge for the layout to inline, so the handshake runs while React is still downloading. */
export function buildBootScript(environment: Environment): string {
  const host = environment.NEXT_PUBLIC_SHELL_HOST;
  // Only the chosen host is imported, so only it is shipped.
  const contents = `
    import { startBridge } from './bridge';
    import { connect } from './hosts/${host}';
    import { signIn } from '${HOSTS[host].signIn}';
    globalThis.shellBridge ??= startBridge(connect, signIn);`;

  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: 'lib/shell' },
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    define: Object.fromEntries(
      Object.entries(environment).map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]),
    ),
  });
  return outputFiles[0]!.text;
}
