import { existsSync } from 'node:fs';
import manifest from '../../module.json' with { type: 'json' };
import { apply } from './apply';
import { example, EXAMPLE_FILE } from './example';
import type { SetupOptions } from './options';
import { planRemoval } from './plan';

/** In a module that is already set up, all that is left to do is to remove the example. */
export async function laterRun(options: SetupOptions) {
  for (const field of ['id', 'name', 'host'] as const) {
    if (options[field] === undefined || options[field].trim() === manifest[field]) continue;
    const advice =
      field === 'name' ? 'Edit it in module.json.' : 'To change it, start from a new copy of the starter.';
    throw new Error(`This module is already set up, with the ${field} "${manifest[field]}". ${advice}`);
  }
  if (!options['no-example'] || !existsSync(EXAMPLE_FILE))
    return console.log(`${manifest.name} is already set up. Nothing changed.`);
  await apply(planRemoval({ example }));
  console.log('Removed the example. A database that already has its tables keeps them.');
}
