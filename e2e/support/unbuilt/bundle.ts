import { join, resolve } from 'node:path';
import type { InlineConfig } from 'vite';

/** Where the bundles are, in the module's copy. */
export const OUTPUT = { routes: '.bundles/routes', pages: '.bundles/pages' };

async function bundle(entries: string, { build: output, ...config }: InlineConfig) {
  // Loaded here, because only one of the workers bundles.
  const [{ build }, { default: tailwind }] = await Promise.all([
    import('vite'),
    import('@tailwindcss/postcss'),
  ]);
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    // postcss.config.mjs is in a form that only Next reads.
    css: { postcss: { plugins: [tailwind()] } },
    resolve: {
      tsconfigPaths: true,
      alias: [
        { find: /^next\/server$/, replacement: join(entries, 'next-server.ts') },
        { find: /^(server-only|.*\/FirstQuery)$/, replacement: join(entries, 'left-out.ts') },
        { find: '@', replacement: resolve('.') },
      ],
    },
    ...config,
    build: {
      minify: false,
      reportCompressedSize: false,
      ...output,
      // A file that only Next can run, such as a page that imports more of next/server, must fail no test but its own.
      rolldownOptions: { shimMissingExports: true, ...output?.rolldownOptions },
    },
  });
}

/** Bundles the routes of the module in the working directory, for Node. */
export const bundleRoutes = (entries: string) =>
  bundle(entries, { build: { ssr: join(entries, 'routes.ts'), outDir: OUTPUT.routes } });

/** Bundles its pages, for a browser. The server puts the settings into each page, so one bundle fits any platform. */
export const bundlePages = (entries: string) =>
  bundle(entries, {
    define: { 'process.env.NODE_ENV': '"production"', 'process.env': 'globalThis.settings' },
    build: {
      outDir: OUTPUT.pages,
      rolldownOptions: {
        input: join(entries, 'pages.tsx'),
        output: { entryFileNames: 'assets/pages.js', assetFileNames: 'assets/[name].[ext]' },
      },
    },
  });
