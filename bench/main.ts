import { cpus } from 'node:os';
import { inspect } from 'node:util';
import { command } from '../dev/command';
import { devStart } from './dev-start';
import { frames, oversized, streams } from './endurance';
import { events } from './events';
import { firstRow } from './first-row';
import { history } from './history';
import { importMemory } from './import-memory';
import { imports } from './imports';
import { list, oneOrg } from './lists';
import { proxy } from './proxy';
import { startRig } from './rig';
import { schedules } from './schedules';
import { dashboard, summary } from './summaries';

const PARTS = {
  firstRow,
  proxy,
  list,
  oneOrg,
  summary,
  dashboard,
  imports,
  importMemory,
  history,
  events,
  streams,
  frames,
  oversized,
  schedules,
  devStart,
};
const TARGETS = {
  firstRowVsDocumented: 0.58,
  firstRowVsFloor: 1.12,
  scriptKbOverFloor: 45,
  returnVisitVsFloor: 1.45,
  proxyVsFloor: 1.15,
  listAt100x: 1.2,
  oneOrgListAt100x: 1.2,
  oneOrgSearchAt100x: 1.5,
  summaryVsSql: 1.5,
  dashboardVsFloor: 1.3,
  importAt10x: 11,
  importVsDirect: 1.5,
  importPeakDatabaseMb: 100,
  importWithHistoryVsWithout: 1.5,
  historyAt100x: 1.5,
  devWarmVsCachedFloor: 1.8,
};

const help = `
npm run bench [-- <part>… --json]

Measures production builds side by side. It needs PostgreSQL installed, and takes about 25 minutes.
Parts: ${Object.keys(PARTS).join(', ')}`;

await command(
  { help, flags: { json: { type: 'boolean' } }, takesWords: true },
  async ({ values, positionals }) => {
    const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
    if (unknown) throw new Error(`There is no part "${unknown}".`);
    const figures: Record<string, unknown> = {
      machine: `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`,
    };
    const closers: (() => unknown)[] = [];
    try {
      const rig = await startRig((close) => closers.unshift(close));
      for (const [name, measure] of Object.entries(PARTS).filter(
        ([name]) => !positionals.length || positionals.includes(name),
      )) {
        console.error(`Measuring ${name}…`);
        Object.assign(figures, await measure(rig));
      }
    } finally {
      for (const close of closers) await close();
    }

    if (values.json) return console.log(JSON.stringify(figures, null, 2));
    console.log(inspect(figures, { depth: 4, breakLength: 110 }));
    for (const [name, target] of Object.entries(TARGETS).filter(([name]) => name in figures)) {
      console.log(
        `${Number(figures[name]) <= target ? 'met   ' : 'MISSED'} ${name} ${figures[name]} (at most ${target})`,
      );
    }
  },
);
