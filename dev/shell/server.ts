import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { build } from 'esbuild';
import { ORGANIZATIONS } from '../backend/accounts';
import type { LocalGateway } from '../gateway/server';
import { listen } from '../ports';
import type { ShellConfig } from './config';
import { gatewayRoutes } from './gateway-routes';
import { answerPlan } from './plan-route';
import { hostServerOf } from './play-host';
import { answerSchedules } from './schedule-routes';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Local Shell</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/dev/main.css">
<div id="root"></div>
<script type="module" src="/dev/main.js"></script>`;

export async function bundleShell() {
  const { outputFiles } = await build({
    entryPoints: ['dev/shell/ui/main.tsx'],
    outdir: 'dev',
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
  });
  const textOf = (extension: string) => outputFiles.find((file) => file.path.endsWith(extension))?.text;
  return { script: textOf('.js'), styles: textOf('.css') };
}

export async function startShell(
  port: number,
  settings: Omit<ShellConfig, 'organizations' | 'hasGateway'>,
  gateway?: LocalGateway,
  bundle?: Awaited<ReturnType<typeof bundleShell>>,
) {
  const config: ShellConfig = {
    ...settings,
    hasGateway: !!gateway,
    organizations: settings.isLocal ? ORGANIZATIONS : [],
  };
  const { script, styles } = bundle ?? (await bundleShell());
  const send = (type: string, body?: string) => new Response(body, { headers: { 'Content-Type': type } });

  const controlGateway = gateway && gatewayRoutes(gateway);
  const hostServer = hostServerOf(config.host);

  async function answer(request: Request) {
    const { pathname } = new URL(request.url);
    if (pathname === '/dev/config') return Response.json(config);
    if (pathname === '/dev/main.js') return send('text/javascript', script);
    if (pathname === '/dev/main.css') return send('text/css', styles);
    // Other websites can send requests to localhost too.
    const isFromAnotherSite = ['cross-site', 'same-site'].includes(
      request.headers.get('Sec-Fetch-Site') ?? '',
    );
    if (request.method !== 'GET' && isFromAnotherSite) {
      return new Response(null, { status: 403 });
    }
    const plan = config.isLocal && (await answerPlan(request, config.supabaseUrl));
    if (plan) return plan;
    const schedules = await answerSchedules(request, config);
    if (schedules) return schedules;
    const answered = (await hostServer.answer?.(request)) ?? (await controlGateway?.(request));
    return answered ?? send('text/html', PAGE);
  }

  const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }));
  return { close: await listen(server, port, 'SHELL_PORT') };
}
