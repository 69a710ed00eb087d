import { ALPHA } from '@/dev/backend/accounts';
import { setUp } from '../support/project';

export const RELEASED = '6eaef56';

const JOB = `import { z } from 'zod';
import { defineJob, insertInto } from './jobs/define';

export const addVehicles = defineJob({
  kind: 'add-vehicles',
  input: z.object({ plate: z.string() }),
  batchSize: 500,
  step: async (items) => ({ writes: [insertInto('fleet_vehicles', items)], report: [] }),
});
`;

// It leaves a job that has yet to take its first step.
const EXAMPLE_ROWS = `
  delete from fleet_items where name <> 'CNC mill';
  select fleet_start_job('${ALPHA.id}', 'import-items', 'key', 'hash',
    '[[{"name": "Staged", "serial_number": null, "location": null, "cost": 5, "installed_on": null}]]');
  update fleet_jobs set created_by = (select id from auth.users where email = 'alpha@example.test')`;

const store = (sql: string) => `
  import { startBackend } from '../dev/backend/server';
  import { freePorts } from '../dev/ports';
  const { sql, close } = await startBackend((await freePorts(1))[0], { directory: '.local/database' });
  await sql.exec(${JSON.stringify(sql)});
  await close();`;

/** A module as an author of the release had it, made by the released commands and docs. */
export async function makeReleasedModule(hasExample: boolean) {
  const project = await (hasExample
    ? setUp(RELEASED, 'released-6eaef56', '--id fleet')
    : setUp(RELEASED, 'released-6eaef56-bare', '--id fleet --no-example'));
  await project.run(
    'npm run generate -- table vehicles plate:text:required mileage:integer inspected_at:timestamp',
  );
  const insert = (plate: string) =>
    `insert into fleet_vehicles (organization_id, plate, mileage) values ('${ALPHA.id}', '${plate}', 900);\n`;
  project.write('.local/store.ts', store(insert('WX 123') + (hasExample ? EXAMPLE_ROWS : '')));
  await project.run('node --import tsx .local/store.ts');

  project.write('supabase/seed.sql', project.read('supabase/seed.sql') + insert('SEED 1'));
  project.edit('module.json', '"category": "other"', '"category": "iot"');
  project.write('lib/vehicle-job.ts', JOB);
  project.edit(
    'lib/jobs/registry.ts',
    'import type',
    "import { addVehicles } from '../vehicle-job';\nimport type",
  );
  project.edit('lib/jobs/registry.ts', 'Job[] = [', 'Job[] = [addVehicles, ');
  return project;
}
