import { stop } from '../dev/next-process';
import { freePorts } from '../dev/ports';
import { serveModule } from '../e2e/support/build';
import { buildBaseline, scriptKb } from './builds';
import { loadFrame, openParent } from './frames';
import { interleave, ratio, round } from './measure';
import type { Rig } from './rig';

export async function firstRow(rig: Rig) {
  const organization = await rig.newOrganization();
  await organization.insert(
    'mymodule_items',
    Array.from({ length: 50 }, (_, index) => ({
      name: `Item ${index}`,
      serial_number: `S-${index}`,
      cost: index,
      installed_on: '2026-01-01',
    })),
  );

  const loadFrom = (url: string) => async () => {
    const page = await openParent(rig);
    return loadFrame(page, `${url}/?org_id=${organization.id}`).finally(() => page.context().close());
  };

  async function baseline(name: 'floor' | 'documented') {
    const directory = await buildBaseline(name, {
      ...rig.settings,
      NEXT_PUBLIC_SUPABASE_URL: await rig.farAway(rig.supabasePort),
    });
    const [port = 0] = await freePorts(1);
    const server = await serveModule(directory, port);
    rig.onClose(() => stop(server, 'SIGKILL'));
    return { load: loadFrom(await rig.farAway(port)), kb: round(scriptKb(directory)) };
  }

  const [floor, documented] = [await baseline('floor'), await baseline('documented')];
  const ms = await interleave(15, 2, {
    floor: floor.load,
    documented: documented.load,
    example: loadFrom(await rig.farAway(rig.modulePort)),
  });
  const exampleKb = scriptKb(rig.directory);
  return {
    firstRowVsDocumented: ratio(ms.example, ms.documented),
    firstRowVsFloor: ratio(ms.example, ms.floor),
    scriptKbOverFloor: round(exampleKb - floor.kb),
    firstRowMs: ms,
    scriptKb: { floor: floor.kb, documented: documented.kb, example: round(exampleKb) },
  };
}
