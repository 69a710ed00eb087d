import { renderGeneratedFiles } from '../dev/backend/generated-files';
import { MIGRATIONS_DIR } from '../dev/backend/migrations';
import { createPlainPostgres } from '../dev/backend/plain-postgres';
import { readRelations } from '../dev/backend/schema';
import { command } from '../dev/command';
import { parseColumns, TYPE_LIST } from './generate/column';
import { parseTableName } from './generate/names';
import { planColumns, planTable } from './generate/plan';
import { formatFiles, writeFiles } from './project/files';
import { nextVersion } from './project/versions';

const help = `
npm run generate -- table <name> <column>…
npm run generate -- column <table> <column>…

table   writes a migration, the types, a definition, the pages and a test. It overwrites nothing.
column  writes a migration and the types, and adds to the table's definition. Your edits stay.

A column is name:type[:required][:unique].
The types are ${TYPE_LIST}.

npm run generate -- table assets code:text:required:unique
npm run generate -- table work_orders title:text:required asset:ref=assets status:enum=open,done
npm run generate -- column work_orders priority:integer`;

await command({ help, takesWords: true }, async ({ positionals: [kind, name, ...words] }) => {
  if ((kind !== 'table' && kind !== 'column') || !name) throw new Error(`Usage:\n${help.trim()}`);
  const names = parseTableName(name);
  const columns = parseColumns(words);

  // The migration is tried on a database in memory, which also yields the types.
  const database = await createPlainPostgres();
  try {
    const plan = kind === 'table' ? planTable : planColumns;
    const { migration, files, advice } = plan(names, columns, await readRelations(database));
    await database.exec(migration.sql);
    const migrationPath = `${MIGRATIONS_DIR}/${nextVersion()}_${migration.name}.sql`;
    const all = new Map([
      [migrationPath, migration.sql],
      ...(await renderGeneratedFiles(database)),
      ...files,
    ]);
    writeFiles(await formatFiles(all));
    for (const path of all.keys()) console.log(`Wrote ${path}`);
    for (const line of advice) console.log(line);
  } finally {
    await database.close();
  }
});
