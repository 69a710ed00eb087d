import { skipWasmOptimizing } from '../dev/backend/wasm-flags';
import { renderGeneratedFiles } from '../dev/backend/generated-files';
import { MIGRATIONS_DIR } from '../dev/backend/migrations';
import { createPlainPostgres } from '../dev/backend/plain-postgres';
import { readRelations, type Relation } from '../dev/backend/schema';
import { command } from '../dev/command';
import { ACCESS_HELP } from './generate/access';
import { parseColumns, TYPE_LIST } from './generate/column';
import { parseTableName } from './generate/names';
import { planColumns, planLimits, planScreens, planTable, type Plan } from './generate/plan';
import { formatFiles, writeFiles } from './project/files';
import { nextVersion } from './project/versions';

const help = `
npm run generate -- table <name> <column>… [--policy <who>]
npm run generate -- column <table> <column>…
npm run generate -- screens <table>
npm run generate -- limits

table    writes a migration, the types, a definition, the pages and a test. It overwrites nothing.
column   writes a migration and the types, and adds to the table's definition. Your edits stay.
screens  writes all but the migration, for a table that you have already.
limits   writes a migration that has the database enforce the free limits in module.json.

A column is name:type[:required][:unique].
The types are ${TYPE_LIST}.

A viewer only reads. For the others, --policy is one of:
${ACCESS_HELP}

npm run generate -- table assets code:text:required:unique manual:file --policy admins
npm run generate -- table work_orders title:text:required asset:ref=assets status:enum=open,done
npm run generate -- column work_orders priority:integer`;

async function write(plan: (relations: Relation[]) => Plan) {
  skipWasmOptimizing();
  // The migration is tried on a database in memory, which also yields the types.
  const database = await createPlainPostgres();
  try {
    const { migration, files, advice } = plan(await readRelations(database));
    const migrations = new Map<string, string>();
    if (migration) {
      await database.exec(migration.sql);
      migrations.set(`${MIGRATIONS_DIR}/${nextVersion()}_${migration.name}.sql`, migration.sql);
    }
    const all = new Map([...migrations, ...(await renderGeneratedFiles(database)), ...files]);
    writeFiles(await formatFiles(all));
    for (const path of all.keys()) console.log(`Wrote ${path}`);
    for (const line of advice) console.log(line);
  } finally {
    await database.close();
  }
}

// Not --access, which is one of npm's own.
const flags = { policy: { type: 'string' } } as const;

await command({ help, flags, takesWords: true }, async ({ values, positionals: [kind, name, ...words] }) => {
  // Without the `--`, npm keeps the flag for itself, and the table would be open to more people than was meant.
  if (process.env.npm_config_policy)
    throw new Error('npm has taken --policy. Put -- after "npm run generate".');
  if (values.policy !== undefined && kind !== 'table') {
    throw new Error('Only a new table takes --policy. docs/roles.md says how to change it.');
  }
  if (kind === 'limits' && !name) {
    const plan = planLimits();
    return plan ? write(() => plan) : console.log('The migrations have the limits of module.json already.');
  }

  if (kind === 'screens' && name && !words.length)
    return write((relations) => planScreens(parseTableName(name), relations));

  if ((kind !== 'table' && kind !== 'column') || !name) throw new Error(`Usage:\n${help.trim()}`);
  const names = parseTableName(name);
  const columns = parseColumns(words);
  await write((relations) =>
    kind === 'table'
      ? planTable(names, columns, relations, values.policy)
      : planColumns(names, columns, relations),
  );
});
