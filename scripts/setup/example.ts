import { migrationFiles } from '../../dev/backend/migrations';
import { TABLE_PREFIX } from '../../dev/backend/schema';
import { readText } from '../project/files';
import { FIRST_PAGE, START_PAGE } from '../project/start-page';
import type { Part } from './part';

const TABLES = ['items', 'service_visits'].map((name) => TABLE_PREFIX + name);

// By name, because setup gives each module's migrations versions of their own.
const MIGRATIONS = [
  ...TABLES,
  `${TABLE_PREFIX}service_visits_report`,
  `${TABLE_PREFIX}service_visits_technician`,
  `${TABLE_PREFIX}service_visits_history`,
  `${TABLE_PREFIX}service_visits_schedules`,
  `${TABLE_PREFIX}items_indexes`,
  `${TABLE_PREFIX}items_text`,
];
const isExampleMigration = (path: string) => MIGRATIONS.some((name) => path.endsWith(`_${name}.sql`));

/**
 * The example is present if this file is. Its folder would not prove that: an author's own table may be called
 * equipment.
 */
export const EXAMPLE_FILE = 'features/equipment/items.table.ts';

/** The one part that a later run can still remove. */
export const example: Part = {
  paths: [
    'features/equipment/',
    'app/api/items/',
    'app/items/',
    'app/live/',
    'app/overview/',
    'app/service-visits/',
    ...migrationFiles().filter(isExampleMigration),
  ],
};

/** Throws if another migration uses the example's tables: without them, it would fail on a new database. */
export function refuseIfExampleIsNeeded() {
  for (const path of migrationFiles().filter((file) => !isExampleMigration(file))) {
    const words = readText(path).split(/\W+/);
    const table = TABLES.find((name) => words.includes(name));
    if (table)
      throw new Error(`${path} uses the example's table ${table}, so the example cannot be removed.`);
  }
}

/** Puts a first page in the example's place. One of the author's own is left alone. */
export function replaceFirstPage(files: Map<string, string>) {
  if (!files.get(FIRST_PAGE)?.includes('/features/equipment/')) return;
  for (const [path, source] of START_PAGE) files.set(path, source);
}
