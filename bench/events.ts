import { setTimeout as sleep } from 'node:timers/promises';
import { openSocket } from '../e2e/support/gateway';
import manifest from '../module.json' with { type: 'json' };
import { openParent } from './frames';
import { spreadOf, timed } from './measure';
import type { Rig } from './rig';

const FLOOD_SECONDS = 5;

export async function events(rig: Rig) {
  const { id } = await rig.newOrganization();
  const [sender, listener] = [
    await openSocket(rig.gatewayUrl, rig.session, id),
    await openSocket(rig.gatewayUrl, rig.session, id, ['modules']),
  ];
  const ping = () =>
    new Promise((resolve) => {
      listener.socket.once('event', resolve);
      sender.publish(`modules.${manifest.id}.${id}.ping`);
    });
  const latencies = [];
  for (let count = 0; count < 101; count++) latencies.push(await timed(ping));
  for (const { socket } of [sender, listener]) socket.close();

  const page = await openParent(rig);
  await page.setContent(
    `<iframe width=1200 height=700 src="${rig.instance.url}/live?org_id=${id}"></iframe>`,
  );
  await page.evaluate(
    (payload) =>
      addEventListener('message', ({ source }) =>
        (source as Window).postMessage({ type: 'AUTH_SESSION', payload }, '*'),
      ),
    rig.session,
  );
  await page.frameLocator('iframe').getByText('Connected').waitFor();
  const gaps = page.frames()[1]!.evaluate(async (seconds) => {
    const times = [performance.now()];
    while (times.at(-1)! - times[0]! < seconds * 1000)
      times.push(await new Promise<number>(requestAnimationFrame));
    return times.slice(2).map((time, index) => time - times[index + 1]!);
  }, FLOOD_SECONDS);
  const startedAt = performance.now();
  let sent = 0;
  while (sent < FLOOD_SECONDS * 1000) {
    // One event for each millisecond that has passed.
    while (sent < performance.now() - startedAt) {
      rig.gateway.bus.publish(`telemetry.${id}.device-${sent % 24}`, { temperature: sent % 97 });
      sent++;
    }
    await sleep(5);
  }
  const frameGaps = spreadOf(await gaps);
  if ((await page.frameLocator('iframe').getByRole('article').count()) !== 24)
    throw new Error('The events did not arrive.');
  await page.context().close();
  return { eventLatencyMs: spreadOf(latencies), frameGapAt1000EventsMs: frameGaps };
}
