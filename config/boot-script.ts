import { buildSync } from 'esbuild';
import { minify_sync } from 'terser';
import type { Environment } from './environment';
import { HOSTS } from './hosts';

// Members that only the bridge's own files use, and that no host's message has.
const PRIVATE_NAMES =
  /^(isCurrent|whyNoToken|refuseToStart|forgetUser|hasExpired|isForExchange|isSignedOut|runsUnframed|onProblem|onToken|renew|greet|tell|receive|listen|notice|tokens|report|check|accept|ask)$/;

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
    mangleProps: PRIVATE_NAMES,
    write: false,
    target: 'es2022',
    define: Object.fromEntries(
      Object.entries(environment).map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]),
    ),
  });
  // Every page carries it, and a second minifier finds another 5%.
  return (
    minify_sync(outputFiles[0]!.text, { ecma: 2020, compress: { passes: 3, pure_getters: true } }).code ?? ''
  );
}
