import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { streamEvents } from './client';

vi.mock('../settings', () => ({ SUPABASE_URL: 'http://127.0.0.1:2' }));

const HEADERS = { 'Content-Type': 'text/event-stream' };
const withOurToken = vi.fn(async () => new Response('event: done\ndata: 1\n\n', { headers: HEADERS }));

beforeEach(() => {
  withOurToken.mockClear();
  vi.stubGlobal('location', new URL('http://127.0.0.1:1/page'));
  vi.stubGlobal('shellBridge', { fetch: withOurToken });
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

async function serve(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ method: request.method, headers: request.headers, body: await text(request) });
    answer(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/stream`, requests, server };
}

async function collect(url, init, events = []) {
  for await (const event of streamEvents(url, init)) events.push(event);
  return events;
}

test('another origin gets the caller’s token and not ours, and its stream simply ends', async () => {
  const { url, requests } = await serve((response) =>
    response
      .writeHead(200, HEADERS)
      .end('data: {"progress":50}\n\nevent: error\ndata: {"message":"No."}\n\n'),
  );
  const init = { method: 'POST', headers: { Authorization: 'Bearer theirs' }, body: '{}' };
  expect(await collect(url, init)).toEqual([
    { name: 'message', data: { progress: 50 } },
    { name: 'error', data: { message: 'No.' } },
  ]);
  await collect(url);
  expect(requests.map(({ method, headers, body }) => [method, headers.authorization, body])).toEqual([
    ['POST', 'Bearer theirs', '{}'],
    ['GET', undefined, ''],
  ]);
  expect(withOurToken).not.toHaveBeenCalled();
});

test('the module’s own routes and its Supabase still get our token', async () => {
  for (const url of ['/api/x', 'http://127.0.0.1:1/api/x', 'http://127.0.0.1:2/functions/v1/x'])
    await collect(url);
  expect(withOurToken).toHaveBeenCalledTimes(3);
});

test('events survive any chunk boundaries and line ends, with or without the last blank line', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.nat(60)),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom('\n', '\n\n'),
    async (cuts, lineEnd, ending) => {
      const bytes = Buffer.from(
        `event: done\ndata: "żółć"\n\ndata: {"a":1}${ending}`.replaceAll('\n', lineEnd),
      );
      const edges = [0, ...cuts.sort((a, b) => a - b), bytes.length + 60];
      const chunks = edges.slice(1).map((edge, index) => bytes.subarray(edges[index], edge));
      vi.stubGlobal('fetch', async () => new Response(ReadableStream.from(chunks), { headers: HEADERS }));
      expect(await collect('//127.0.0.1:3/stream')).toEqual([
        { name: 'done', data: 'żółć' },
        { name: 'message', data: { a: 1 } },
      ]);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 100 });
});

test.each([
  ['a broken connection', (response) => response.write('id: 1\ndata: 1\n\n', () => response.socket.end())],
  ['an end in the middle of a line', (response) => response.end('id: 1\ndata: 1\n\ndata: {"cut')],
])('%s is no end, and nothing is asked for again', async (_name, send) => {
  const { url, requests } = await serve((response) => send(response.writeHead(200, HEADERS)));
  await expect(collect(url)).rejects.toMatchObject({ code: 'interrupted' });
  expect(requests).toHaveLength(1);
});

test('a refusal has the server’s words, and a server that is not there is named', async () => {
  const { url, server } = await serve((response) =>
    response.writeHead(401).end('{"code":401,"msg":"Expired."}'),
  );
  await expect(collect(url)).rejects.toMatchObject({ status: 401, message: 'Expired.' });
  server.close().closeAllConnections();
  await expect(collect(url)).rejects.toThrow(`${new URL(url).origin} cannot be reached`);
});

test('a long silence is waited out', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  async function* slowly() {
    await new Promise((resolve) => setTimeout(resolve, 600_000));
    yield Buffer.from('data: 1\n\n');
  }
  vi.stubGlobal('fetch', async (_url, { signal }) => {
    const body = ReadableStream.from(slowly()).pipeThrough(new TransformStream(), { signal });
    return new Response(body, { headers: HEADERS });
  });
  const events = collect('http://127.0.0.1:3/stream');
  await vi.advanceTimersByTimeAsync(600_000);
  expect(await events).toHaveLength(1);
});

test('leaving the loop, or aborting, hangs up', async () => {
  let closed = 0;
  const { url } = await serve((response) => {
    response.writeHead(200, HEADERS).write('data: 1\n\n');
    response.on('close', () => closed++);
  });
  for await (const event of streamEvents(url)) if (event) break;
  const leaving = new AbortController();
  const aborted = collect(url, { signal: leaving.signal }, { push: () => leaving.abort() });
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(() => closed).toBe(2);
});
