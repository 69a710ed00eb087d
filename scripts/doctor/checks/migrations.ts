import { basename } from 'node:path';
import { NEEDS_USER, type Check } from '../check';
import { failed, passed, skipped, type Finding } from '../finding';
import { probe, type Sighting } from '../probe';
import type { Migration, Trace } from '../schema';
import type { Ask } from '../supabase';

const labelsOf = (traces: Trace[]) => traces.map(({ label }) => label).join(', ');

/** Such as "1 table, 9 columns". */
function countKinds(traces: Trace[]) {
  const counts = new Map<string, number>();
  for (const { kind } of traces) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts].map(([kind, count]) => `${count} ${kind}${count === 1 ? '' : 's'}`).join(', ');
}

async function lookFor(ask: Ask, traces: Trace[]) {
  const seen: Record<Sighting, Trace[]> = { present: [], missing: [], ungranted: [], unknown: [] };
  for (const trace of traces) {
    // A table that is missing or closed stands for all of its parts.
    const faults = [...seen.missing, ...seen.ungranted];
    if ('table' in trace && faults.some(({ label }) => label === trace.table.name)) continue;
    seen[await probe(ask, trace)].push(trace);
  }
  return seen;
}

async function judgeMigration(ask: Ask, { file, traces, error }: Migration): Promise<Finding> {
  if (error) return failed(`On an empty database, ${error}.`, file);
  if (!traces.length) return skipped('It leaves no new table, column, key or function to look for.');

  const { present, missing, ungranted, unknown } = await lookFor(ask, traces);
  if (missing.length) {
    const advice = `Apply the migration. If it was applied, run: notify pgrst, 'reload schema';`;
    return failed(`The database lacks ${labelsOf(missing)}. ${advice}`, file);
  }
  if (ungranted.length)
    return failed(
      `A signed-in user has no grant on ${labelsOf(ungranted)}. Apply the migration’s grants.`,
      file,
    );
  const found = present.length ? `Found ${countKinds(present)}.` : '';
  return unknown.length ? skipped(`Could not look for ${labelsOf(unknown)}. ${found}`.trim()) : passed(found);
}

export const checkMigrations: Check = async function* ({ user, schema }) {
  if (!user) return yield skipped(NEEDS_USER);
  for (const migration of schema.migrations)
    yield { subject: basename(migration.file), ...(await judgeMigration(user.ask, migration)) };
};
