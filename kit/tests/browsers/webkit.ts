import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stop, untilAnswering } from '@/dev/next-process';
import { freePorts } from '@/dev/ports';
import { WAIT_MS, type Browser, type Command } from './driver';

const BROWSER_FLAGS = ['--automation', '--enable-itp', '--cookies-policy=no-third-party'];

const PATHS: Record<Command, string> = {
  Navigate: '/url',
  FindElement: '/element',
  SwitchToFrame: '/frame',
  ElementClick: '/element/:id/click',
  ElementSendKeys: '/element/:id/value',
  ExecuteScript: '/execute/sync',
  TakeScreenshot: '/screenshot',
};

/** WebKitGTK has no headless mode. */
async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(server, 'spawn');
  const [number] = await once(server.stdout, 'data');
  return { server, name: `:${String(number).trim()}` };
}

/** WebKitGTK's own small browser, over WebDriver. */
export async function startWebKit(folder: string): Promise<Browser> {
  const display = await startDisplay();
  const env = {
    ...process.env,
    HOME: folder,
    DISPLAY: display.name,
    LANG: 'C.UTF-8',
    // There is no graphics card, and drawing as if there were takes a core.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const [port] = await freePorts(1);
  const server = spawn('WebKitWebDriver', [`--port=${port}`], { env, cwd: folder, stdio: 'ignore' });
  await once(server, 'spawn');
  let address = `http://127.0.0.1:${port}`;
  await untilAnswering(`${address}/status`, server);

  async function request<Value>(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(address + path, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(2 * WAIT_MS),
    });
    const { value } = await response.json();
    if (!response.ok)
      throw new Error(`WebDriver ${path} ${JSON.stringify(body)}: ${value.error} ${value.message}`);
    return value as Value;
  }

  const alwaysMatch = {
    'webkitgtk:browserOptions': { args: BROWSER_FLAGS },
    timeouts: { implicit: WAIT_MS },
  };
  const { sessionId } = await request<{ sessionId: string }>('/session', { capabilities: { alwaysMatch } });
  address += `/session/${sessionId}`;
  await request('/window/rect', { width: 1280, height: 900 });

  return {
    send(command, parameters) {
      const path = PATHS[command].replace(':id', String(parameters.id));
      return request(path, command === 'TakeScreenshot' ? undefined : parameters);
    },
    async close() {
      await request('', undefined, 'DELETE').finally(async () => {
        await stop(server);
        await stop(display.server);
      });
    },
  };
}
