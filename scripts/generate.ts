import { existsSync } from 'node:fs';
import { createPlainPostgres } from '../dev/backend/plain-postgres';
import { renderTypes, TYPES_FILE } from '../dev/backend/types';
import { command } from '../dev/command';
import { parseDefinition, TYPES } from './generate/definition';
import { migrationPath, renderMigration } from './generate/migration';
import { renderPage } from './generate/page';
import { renderSpec } from './generate/spec';
import { formatFiles, readText, writeFiles } from './project/files';

const NAVIGATION_FILE = 'components/navigation.ts';

const help = `
npm run generate -- table <name> <column:type[:required]>…

Writes a migration, a page and a test, and updates the types and the tabs. It overwrites nothing.
Types: ${Object.keys(TYPES).join(', ')}
Example: npm run generate -- table work_orders title:text:required due:date done:boolean`;

/** Tries the migration on a database in memory, which also yields the types. */
async function typesWith(migration: string) {
  const database = await createPlainPostgres();
  try {
    await database.exec(migration);
    return await renderTypes(database);
  } finally {
    await database.close();
  }
}

await command({ help, takesWords: true }, async ({ positionals: [kind, ...words] }) => {
  if (kind !== 'table' || !words.length) throw new Error(`Usage: ${help.trim()}`);
  const definition = parseDefinition(words);
  const { route, title } = definition;
  const taken = [`app/${route}`, `e2e/${route}.spec.ts`].find(existsSync);
  if (taken) throw new Error(`${taken} exists already. Choose another name.`);

  const migration = renderMigration(definition);
  const tab = `{ href: '/${route}', en: '${title}', pl: '${title}' },`;
  const files = await formatFiles(
    new Map([
      [migrationPath(definition), migration],
      [TYPES_FILE, await typesWith(migration)],
      [`app/${route}/page.tsx`, renderPage(definition)],
      [`e2e/${route}.spec.ts`, renderSpec(definition)],
      [
        NAVIGATION_FILE,
        readText(NAVIGATION_FILE).replace(/\{ href: '\/about'|\];\s*$/, (end) => `${tab}\n${end}`),
      ],
    ]),
  );
  writeFiles(files);
  console.log([...files.keys()].map((path) => `Wrote ${path}`).join('\n'));
});
