import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { csvOf } from '../kit/tests/support/importing';
import { openSocket } from '../e2e/support/gateway';
import { expectOk } from '../lib/api-error';
import { loadFrame, openParent } from './frames';
import { round, timed } from './measure';
import { HEAP_CAP_MB, type Rig } from './rig';

// Longer than the keep-alive time of idle connections, and the time limit of the last call to Supabase.
const SETTLE_MS = 11_000;

async function serverState({ instance, gateway }: Rig) {
  instance.process().send('report');
  const [state] = await once(instance.process(), 'message');
  return { ...state, gatewaySockets: gateway.status().sockets.length };
}

export async function streams(rig: Rig) {
  const organization = await rig.newOrganization();
  // A lease that never runs out keeps the job running, and its streams open.
  const [job] = await organization.insert('mymodule_jobs', [
    { kind: 'import-items', total: 1, leased_until: '2999-01-01' },
  ]);
  const states = { before: await sleep(SETTLE_MS).then(() => serverState(rig)) };
  for (const wave of [1, 2, 3]) {
    const leaving = new AbortController();
    const open = async () =>
      expectOk(
        await fetch(`${rig.instance.url}/api/jobs/${job.id}/events`, {
          headers: organization.headers(),
          signal: leaving.signal,
        }),
      );
    const responses: Response[] = [];
    while (responses.length < 500) responses.push(...(await Promise.all(Array.from({ length: 50 }, open))));
    const whileOpen = await serverState(rig);
    leaving.abort();
    await sleep(SETTLE_MS);
    Object.assign(states, {
      [`open${wave}`]: { ...whileOpen, streams: responses.length },
      [`closed${wave}`]: await serverState(rig),
    });
  }
  return { streams500: states };
}

async function heapOfFrame(page: Page) {
  const devtools = await page.context().newCDPSession(page.frames()[1]!);
  await devtools.send('HeapProfiler.collectGarbage');
  return devtools.send('Runtime.getHeapUsage');
}

export async function frames(rig: Rig) {
  const organization = await rig.newOrganization();
  await organization.insert('mymodule_items', [{ name: 'Row' }]);
  const page = await openParent(rig);
  const states: Record<string, object> = {};
  for (let count = 1; count <= 200; count++) {
    await loadFrame(page, `${rig.instance.url}/?org_id=${organization.id}`);
    while (!rig.gateway.status().sockets.length) await sleep(10);
    const frameHeap = [20, 200].includes(count) ? await heapOfFrame(page) : undefined;
    await page.evaluate(() => document.body.replaceChildren());
    while (rig.gateway.status().sockets.length) await sleep(10);
    if (frameHeap)
      states[`after${count}`] = {
        ...(await sleep(SETTLE_MS).then(() => serverState(rig))),
        frameHeapMb: round(frameHeap.usedSize / 1e6),
      };
  }
  await page.context().close();
  return { frames200: states };
}

export async function oversized(rig: Rig) {
  const organization = await rig.newOrganization();
  async function refusal(path: string, init?: object) {
    let status = 0;
    const request = { headers: organization.headers(), duplex: 'half', ...init };
    const ms = await timed(async () => {
      const response = await fetch(rig.instance.url + path, request);
      status = response.status;
    });
    return { status, ms: round(ms) };
  }
  const gigabyte = () => ({ method: 'POST', body: streamOf(1024) });
  const { socket, publish } = await openSocket(rig.gatewayUrl, rig.session, organization.id);

  const sendUntilDropped = () =>
    new Promise((resolve) => {
      socket.on('disconnect', resolve);
      publish('a', 'x'.repeat(1e7));
    });

  const refusals = {
    json1Gb: await refusal('/api/db/mymodule_items', gigabyte()),
    csv1Gb: await refusal('/api/items/import', gigabyte()),
    csv100001Rows: await refusal('/api/items/import', { method: 'POST', body: csvOf(100_001) }),
    csv2mShortRows: await refusal('/api/items/import', {
      method: 'POST',
      body: `name\n${'a\n'.repeat(2_000_000)}`,
    }),
    csv4mBlankLines: await refusal('/api/items/import', {
      method: 'POST',
      body: `name${'\n'.repeat(4_000_000)}`,
    }),
    filter10Kb: await refusal(`/api/db/mymodule_items?name=eq.${'x'.repeat(10_000)}`),
    message10Mb: { ms: round(await timed(sendUntilDropped)) },
  };
  return { oversized: { heapCapMb: HEAP_CAP_MB, ...refusals, after: await serverState(rig) } };
}

function streamOf(megabytes: number) {
  const chunk = Buffer.alloc(2 ** 20, 'a');
  let sent = 0;
  return new ReadableStream({
    pull(controller) {
      if (sent === megabytes) return controller.close();
      controller.enqueue(chunk);
      sent++;
    },
  });
}
