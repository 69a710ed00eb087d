import { buildSync } from 'esbuild';

/** The kit as one file: a script that defines the global `EmbedKit`, or a module to import. */
export const buildEmbedScript = (format: 'iife' | 'esm' = 'iife') =>
  buildSync({
    entryPoints: ['embed/index.ts'],
    bundle: true,
    minify: true,
    write: false,
    format,
    globalName: format === 'iife' ? 'EmbedKit' : undefined,
    target: 'es2022',
  }).outputFiles[0]!.text;
