import { existsSync } from 'node:fs';
// #region maintainer
import { createInterface } from 'node:readline/promises';
import { HOST_NAMES } from '../config/hosts';
// #endregion
import { command } from '../dev/command';
import manifest from '../module.json' with { type: 'json' };
// #region maintainer
import { findSlugProblem } from './project/slug';
// #endregion
import { apply } from './setup/apply';
// #region maintainer
import { planFirstRun } from './setup/first-run';
// #endregion
import { planRemoval } from './setup/plan';

const help = `
npm run setup [-- --id <slug> --name <name> --host <host> --no-example --yes]

Turns the starter into your module: renames everything, and removes what you do not need.
  --id          the marketplace slug; without its hyphens, it is also the tables' prefix
  --name        the name that people see (by default, made from the id)
  --host        the host to keep (by default, insolitum)
  --no-example  removes the equipment example; this one also works later
  --yes         asks nothing`;

const text = { type: 'string' } as const;
const flags = {
  id: text,
  name: text,
  host: text,
  'no-example': { type: 'boolean' },
  yes: { type: 'boolean' },
} as const;

// #region maintainer
async function askMissing(given: { id?: string; name?: string; yes?: boolean }) {
  const terminal =
    process.stdin.isTTY && !given.yes ? createInterface(process.stdin, process.stdout) : undefined;
  try {
    let id = given.id?.trim();
    while (terminal && id === undefined) {
      const answer = (await terminal.question('Module id, such as fleet-tracker: ')).trim();
      if (findSlugProblem(answer)) console.log(findSlugProblem(answer));
      else id = answer;
    }
    if (id === undefined) throw new Error('Give the module an id: npm run setup -- --id fleet-tracker');
    if (findSlugProblem(id)) throw new Error(findSlugProblem(id));

    const suggestion = id.replace(/-+/g, ' ').replace(/\b\w/g, (letter) => letter.toUpperCase());
    const name = (given.name ?? ((await terminal?.question(`Name (${suggestion}): `)) || suggestion)).trim();
    if (!/^\P{C}{1,60}$/u.test(name)) throw new Error('The name must be one line of 1 to 60 characters.');
    return { id, name };
  } finally {
    terminal?.close();
  }
}
// #endregion

await command({ help, flags }, async ({ values }) => {
  // #region maintainer
  if ('starter' in manifest) {
    const { host = manifest.host } = values;
    if (!HOST_NAMES.some((name) => name === host))
      throw new Error(`--host must be one of ${HOST_NAMES.join(', ')}.`);
    const { id, name } = await askMissing(values);
    await apply(planFirstRun({ id, name, host, keepsExample: !values['no-example'] }));
    if (existsSync('.local/database'))
      console.log('The local database has the old table names. For sample rows: npm run db:reset');
    return console.log(`${name} (${id}) is set up. Next: npm run dev`);
  }

  // #endregion
  for (const field of ['id', 'name', 'host'] as const) {
    if (values[field] === undefined || values[field].trim() === manifest[field]) continue;
    const advice =
      field === 'name' ? 'Edit it in module.json.' : 'To change it, start from a new copy of the starter.';
    throw new Error(`This module is already set up, with the ${field} "${manifest[field]}". ${advice}`);
  }
  if (!values['no-example'] || !existsSync('lib/items'))
    return console.log(`${manifest.name} is already set up. Nothing changed.`);
  await apply(planRemoval(new Set(['example'])));
  console.log('Removed the example. A database that already has its table keeps it.');
});
