import { existsSync } from 'node:fs';
import { readFacts } from '../../../dev/backend/facts';
import type { Relation } from '../../../dev/backend/schema';
import { FIRST_PAGE, hasStartPage, START_PAGE } from '../../project/start-page';
import { findDefinition, findDefinitionObject } from '../definition';
import { nextTabPosition } from '../feature';
import { checkName, parseTableName, type TableNames } from '../names';
import type { Command, Plan } from '../plan';
import { requireTable } from '../references';
import { objectAt, parseSource, propertyOf } from '../source';
import { suggestTiles } from '../tiles';

const FIGURES_IN_A_ROW = 4;
// Of more tables than this, each gets only its two most telling charts.
const FEW_TABLES = 2;

/** A table's facts, with only the columns that its screens show: a tile can name no other. */
function shownFacts(table: string, relations: Relation[]) {
  const facts = readFacts(relations)[requireTable(table, relations).name]!;
  const definition = findDefinition(table);
  if (!definition)
    throw new Error(`${table} has no screens for a tile to open. First run: generate -- screens`);
  const fields = objectAt(findDefinitionObject(parseSource(definition.source), table), 'fields');
  const shown = Object.entries(facts.columns).filter(([name]) => !fields || propertyOf(fields, name));
  return { ...facts, columns: Object.fromEntries(shown) };
}

/** Takes from each list in turn until there are `count`, and keeps each list's together. */
function shareOut(lists: string[][], count: number) {
  const inTurns = lists
    .flatMap((list) => list.map((line, turn) => ({ line, turn })))
    .sort((one, other) => one.turn - other.turn);
  const taken = inTurns.slice(0, count).map(({ line }) => line);
  return lists.flat().filter((line) => taken.includes(line));
}

function renderScreen({ component, title }: TableNames, tables: TableNames[], relations: Relation[]) {
  // In capitals, so that a table may be called `package` or `class`.
  const constantOf = ({ route }: TableNames) => route.toUpperCase().replaceAll('-', '_');
  const tiles = tables.map((names) => suggestTiles(constantOf(names), shownFacts(names.table, relations)));
  const figures = shareOut(
    tiles.map((each) => each.figures),
    Math.ceil(tables.length / FIGURES_IN_A_ROW) * FIGURES_IN_A_ROW,
  );
  const charts = tiles.flatMap((each) => each.charts.slice(0, tables.length > FEW_TABLES ? 2 : undefined));
  const parts = new Set([
    'Dashboard',
    'Grid',
    ...[...figures, ...charts].map((line) => /\w+/.exec(line)![0]),
  ]);
  return `
'use client';

import { ${[...parts].sort().join(', ')} } from '@/components/dashboard';

${tables.map((names) => `const ${constantOf(names)} = '${names.table}';`).join('\n')}

// Each tile is one line, to change or delete. docs/dashboards.md has the parts.
export function ${component}Dashboard() {
  return (
    <Dashboard title={{ en: '${title}', pl: '${title}' }}>
      <Grid>
        ${figures.join('\n')}
      </Grid>
      <Grid>
        ${charts.join('\n')}
      </Grid>
    </Dashboard>
  );
}`;
}

function renderTabs({ route, title }: TableNames, isFirstPage: boolean) {
  const place = isFirstPage ? `href: '/', section: '/${route}'` : `href: '/${route}'`;
  return `
import type { Tab } from '@/lib/tabs';

const tabs: Tab[] = [{ ${place}, en: '${title}', pl: '${title}', position: ${isFirstPage ? 0 : nextTabPosition()} }];
export default tabs;`;
}

function planDashboard(name: string, tableNames: string[], relations: Relation[]): Plan {
  checkName('dashboard', name.replaceAll('-', '_'));
  const names = parseTableName(name);
  const { route, component } = names;
  const taken = [`app/${route}`, `features/${route}`].find(existsSync);
  if (taken) throw new Error(`${taken} exists already. Choose another name for the dashboard.`);
  const tables = tableNames.map(parseTableName);
  const twice = tables.find(({ table }, index) => tables.findIndex((other) => other.table === table) < index);
  if (twice) throw new Error(`${twice.table} is given twice.`);

  const screen = `features/${route}/${component}Dashboard`;
  const page = `export { ${component}Dashboard as default } from '@/${screen}';`;
  const isFirstPage = hasStartPage();
  const files = new Map([
    [`${screen}.tsx`, renderScreen(names, tables, relations)],
    [`features/${route}/tabs.ts`, renderTabs(names, isFirstPage)],
    [`app/${route}/page.tsx`, page],
  ]);
  const advice = [`Its page is /${route}. Its tiles, to keep or change, are in ${screen}.tsx.`];
  if (!isFirstPage) return { files, advice };
  return {
    files: files.set(FIRST_PAGE, page),
    deleted: [...START_PAGE.keys()].filter((path) => path !== FIRST_PAGE),
    advice: [...advice, 'The module now opens on it, in place of Home.'],
  };
}

export const dashboard: Command = {
  usage: '<name> <table>…',
  summary: 'writes a page of figures and charts, chosen from the tables’ columns.',
  words: [2, Infinity],
  plan: ([name, ...tables], { relations }) => planDashboard(name!, tables, relations),
};
