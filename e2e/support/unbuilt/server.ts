import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { getMimeType } from 'hono/utils/mime';
import { createNextConfig } from '../../../config/next';
import { CRON_SECRET } from '../../../dev/backend/accounts';
import { listen } from '../../../dev/ports';
import { buildSettings, PARENT_PATH, portOf, type Platform } from '../addresses';
import type { OncePerRun } from '../once-per-run';
import { bundlePages, bundleRoutes, OUTPUT } from './bundle';

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Module</title><link rel="icon" href="data:,">`;
const PARENT = `${HEAD}<style>body { margin: 0 } iframe { display: block; width: 100vw; height: 100vh; border: 0 }</style><body>`;

const pageWith = ({ SHELL_BOOT_SCRIPT, ...settings }: Record<string, string | undefined>) => `${HEAD}
<script>globalThis.settings = ${JSON.stringify(settings)}; ${SHELL_BOOT_SCRIPT}</script>
<link rel="stylesheet" href="/assets/pages.css"><script type="module" src="/assets/pages.js"></script>`;

const send = (body: BodyInit, type: string) => new Response(body, { headers: { 'Content-Type': type } });

function sendFile(pathname: string) {
  const path = [OUTPUT.pages, 'public']
    .map((folder) => join(folder, pathname))
    .find((each) => existsSync(each) && statSync(each).isFile());
  return path ? send(readFileSync(path), getMimeType(path) ?? 'application/octet-stream') : undefined;
}

/**
 * Serves the module in the working directory with no Next build: its routes as the functions that they are, and its pages
 * for the browser to render. The settings, the bridge and the headers are a build's own.
 */
export async function serveUnbuilt(platform: Platform, entries: string, once: OncePerRun) {
  const { moduleUrl, directory } = platform;
  // The parent page has the module's origin, which spares the browser a process.
  Object.assign(process.env, buildSettings(platform), { NEXT_PUBLIC_SHELL_ORIGINS: moduleUrl, CRON_SECRET });
  const config = createNextConfig('production');
  Object.assign(process.env, config.env);
  const headers = (await config.headers!()).flatMap((rule) => rule.headers);

  await once(`${basename(directory)}-routes`, () => bundleRoutes(entries));
  const { answerByRoute }: typeof import('./routes') = await import(
    pathToFileURL(join(OUTPUT.routes, 'routes.js')).href
  );

  async function answer(request: Request) {
    const { pathname } = new URL(request.url);
    if (pathname === PARENT_PATH) {
      // Only now, since a test of a route needs no page.
      await once(`${basename(directory)}-pages`, () => bundlePages(entries));
      return send(PARENT, 'text/html');
    }
    const isForPage = request.headers.get('Sec-Fetch-Mode') === 'navigate';
    const found = (await answerByRoute(request)) ?? sendFile(pathname);
    return (
      found ?? (isForPage ? send(pageWith(config.env!), 'text/html') : new Response(null, { status: 404 }))
    );
  }

  function explain(error: unknown) {
    console.error(error);
    return new Response(String(error), { status: 500 });
  }

  const listener = getRequestListener(answer, { overrideGlobalObjects: false, errorHandler: explain });
  const server = createServer((incoming, outgoing) => {
    for (const { key, value } of headers) outgoing.setHeader(key, value);
    void listener(incoming, outgoing);
  });
  await listen(server, portOf(moduleUrl), 'MODULE_PORT');
}
