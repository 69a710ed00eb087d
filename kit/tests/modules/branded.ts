import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { readText, toJson } from '@/scripts/project/files';
import { copyModule } from '@/e2e/support/build';
import { generate } from '../support/generate';
import { writeInto } from './copy-generated';
import { ITEM, PAGE } from './shadcn-item';

// Exactly these, so that a new release cannot change what is checked.
const PACKAGES = { shadcn: '4.24.1', 'radix-ui': '1.9.1' };

const WIDE_TABLE = `table planned_maintenance_orders title:text:required status:enum=open,done due_on:date
  priority:integer estimated_cost:decimal responsible_team:text production_line:text`;

export const BRAND = { dark: 'rgb(255, 170, 0)', light: 'rgb(140, 40, 160)' };

const PLAIN_TABS = [
  'Suppliers',
  'Warehouses',
  'Inspections',
  'Certificates',
  'Contractors',
  'Deliveries',
  'Complaints',
];
const GROUPED_TABS = ['Invoices', 'Payments'];

function tabFiles() {
  const tabOf = (name: string) => ({ href: `/${name.toLowerCase()}`, en: name, pl: name });
  const group = { en: 'Finance', pl: 'Finanse' };
  const tabs = [
    ...GROUPED_TABS.map((name) => ({ ...tabOf(name), group, position: 15 })),
    ...PLAIN_TABS.map(tabOf),
  ];
  const pageOf = (name: string) => `export default function Page() { return <h1>${name}</h1>; }`;
  return [
    ['features/many/tabs.ts', `export default ${JSON.stringify(tabs)};`],
    ...tabs.map(({ href, en }) => [`app${href}/page.tsx`, pageOf(en)] as const),
  ] as const;
}

const run = (cwd: string, program: string, words: string[]) =>
  promisify(execFile)(program, words, { cwd }).catch((error: Error & { stdout: string }) => {
    throw new Error(error.message + error.stdout);
  });

/** A re-branded copy of the module with many tabs, a wide table, and components that the shadcn CLI has added. */
export async function makeModule() {
  const directory = copyModule('look/module');
  // The copy finds these packages above itself, as it does the starter's.
  const above = dirname(directory);
  const colours = readText('app/globals.css').replace('#8ba5ff', BRAND.dark).replace('#3450d1', BRAND.light);
  const files = [
    ...tabFiles(),
    ['app/globals.css', colours],
    ['app/samples/page.tsx', PAGE],
    ['../samples.json', toJson(ITEM)],
    ['../package.json', toJson({ private: true, dependencies: PACKAGES })],
  ] as const;
  writeInto(directory, files);
  generate(directory, WIDE_TABLE);

  await run(above, 'npm', [
    'install',
    '--legacy-peer-deps',
    '--ignore-scripts',
    '--prefer-offline',
    '--no-audit',
  ]);
  await run(directory, join(above, 'node_modules/.bin/shadcn'), ['add', '--yes', '../samples.json']);
  return directory;
}
