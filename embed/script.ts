import { buildSync } from 'esbuild';

/** The kit as one script, which defines the global `EmbedKit`. */
export const buildEmbedScript = () =>
  buildSync({
    entryPoints: ['embed/index.ts'],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'EmbedKit',
    target: 'es2022',
  }).outputFiles[0]!.text;
