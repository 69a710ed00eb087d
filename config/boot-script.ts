import { buildSync } from 'esbuild';
import { scriptSources } from './content-policy';
import type { Environment, Mode } from './environment';
import { HOSTS } from './hosts';

function bundle(contents: string, resolveDir: string, environment: Partial<Environment> = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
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

/** Bundles the bridge for the layout to inline, so the handshake runs while React is still downloading. */
export function buildBootScript(environment: Environment): string {
  const host = environment.NEXT_PUBLIC_SHELL_HOST;
  // Only the chosen host is imported, so only it is shipped.
  const contents = `
    import { startBridge } from './bridge';
    import { connect } from './hosts/${host}';
    import { signIn } from '${HOSTS[host].signIn}';
    globalThis.shellBridge ??= startBridge(connect, signIn);`;
  return bundle(contents, 'lib/shell', environment);
}

/** What has to run even if none of the page's chunks arrives. It is inlined ahead of the bridge. */
export function buildFrameScript(mode: Mode): string {
  const contents = `
    import { explainMissingOrigin } from './dev-sandbox';
    import { forbidLaterInlineScripts } from './inline-scripts';
    import { startReloading } from './reload';
    forbidLaterInlineScripts(${JSON.stringify(scriptSources(mode).join(' '))});
    if (${mode === 'development'}) explainMissingOrigin();
    globalThis.frameReload ??= startReloading();`;
  return bundle(contents, 'lib/frame');
}
