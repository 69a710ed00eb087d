import { existsSync } from 'node:fs';
import { openingsOf, readFacts } from '../../../dev/backend/facts';
import type { Sql } from '../../../dev/backend/migrations';
import { INTERNAL_SCHEMA, TABLE_PREFIX, type Relation } from '../../../dev/backend/schema';
import { OPENINGS, type Opening } from '../../../lib/access/opening';
import { nextTabPosition } from '../feature';
import { parseTableName } from '../names';
import type { Command } from '../plan';
import { requireTable } from '../references';

const PAGE = 'app/api-keys/page.tsx';

function parseOpenings(list = ''): Opening[] {
  if (list === 'none') return [];
  const words = list.split(',').map((word) => word.trim());
  const openings = OPENINGS.filter((known) => words.includes(known));
  if (words.some((word) => !openings.includes(word as Opening)))
    throw new Error(`--allow takes some of ${OPENINGS.join(', ')} with commas between them, or none.`);
  if (!words.includes('read') && (words.includes('change') || words.includes('delete')))
    throw new Error('To change or delete rows, a key has to find them. Allow read too.');
  return openings;
}

/** Lines are read and written by the rights on their parent. */
function checkParent(parent: Relation, openings: Opening[]) {
  const writes = openings.some((word) => word !== 'read' && word !== 'schedules');
  if (writes && !openings.includes('read'))
    throw new Error('To place a line among the others, a key has to see them. Allow read too.');
  const needed: Opening[] = [
    ...openings.filter((word) => word === 'read' || word === 'schedules'),
    ...(writes ? ['change' as const] : []),
  ];
  const present = openingsOf(parent);
  if (needed.every((word) => present.includes(word))) return;
  const allow = OPENINGS.filter((word) => needed.includes(word) || present.includes(word));
  throw new Error(
    `Lines share their parent's access, so open that first: npm run generate -- api ${parent.name.slice(TABLE_PREFIX.length)} --allow ${allow}`,
  );
}

/** The author's own restrictive policies that are written for signed-in users alone. */
async function findUnbindingPolicies(database: Sql, table: string) {
  const policies = await database.rows<{ name: string }>(`select policyname as name from pg_policies
    where tablename = '${table}' and permissive = 'RESTRICTIVE' and not roles && '{anon,public}' and policyname not like 'access:%'`);
  return policies.map(
    ({ name }) => `The policy "${name}" binds no key and no schedule. If it should, write it for anon too.`,
  );
}

const renderScreen = () =>
  new Map([
    [PAGE, "export { KeysScreen as default } from '@/components/keys/KeysScreen';"],
    [
      'features/api-keys/tabs.ts',
      `import type { Tab } from '@/lib/tabs';

      const tabs: Tab[] = [{ href: '/api-keys', en: 'API keys', pl: 'Klucze API', position: ${nextTabPosition()}, role: 'admin' }];
      export default tabs;`,
    ],
  ]);

export const api: Command = {
  usage: '<table> --allow <read,add,change,delete,schedules|none>',
  summary: 'opens a table to API keys or to schedules, in place of what it allowed before.',
  words: [1, 1],
  flags: ['allow'],
  async plan([name = ''], { relations, database, flags }) {
    const { table } = parseTableName(name);
    const earlier = openingsOf(requireTable(table, relations));
    const openings = parseOpenings(flags.allow);
    const { parent, access } = readFacts(relations)[table]!;
    if (parent) checkParent(requireTable(parent.table, relations), openings);

    const hasKeys = openings.some((word) => word !== 'schedules');
    const needsScreen = hasKeys && !existsSync('app/api-keys') && !existsSync('features/api-keys');
    const dropped = earlier.filter((word) => !openings.includes(word));
    const advice = [
      needsScreen && 'Admins make keys at /api-keys.',
      hasKeys && access === 'private' && 'A key sees no row of a private table. It can only add.',
      dropped.length > 0 && `No longer allowed: ${dropped.join(', ')}.`,
      ...(openings.length ? await findUnbindingPolicies(database, table) : []),
    ];
    return {
      migration: {
        name: `${table}_open_${openings.join('_') || 'none'}`,
        sql: `-- What keys may do to it, and whether schedules reach it (docs/keys.md).\ncall ${INTERNAL_SCHEMA}.open_table('public.${table}', '{${openings}}');\n`,
      },
      files: needsScreen ? renderScreen() : new Map(),
      advice: advice.filter((line) => line !== false),
    };
  },
};
