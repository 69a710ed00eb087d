import { overLimit } from '../../plan-limit';
import { dataOf } from '../../server/errors';
import { readRoom } from '../../server/plan';
import type { OrgContext } from '../../server/with-org';
import type { Table } from '../../tables/table';
import type { Preview } from '../outcome';

const roomFor = (context: OrgContext, { isCounted }: Table) => (isCounted ? readRoom(context) : undefined);

export async function withRoom(context: OrgContext, table: Table, preview: Preview): Promise<Preview> {
  const room = await roomFor(context, table);
  return room && preview.counts.added > room.left ? { ...preview, room } : preview;
}

/** A start that is sent again gets its job, although that job's own rows may have used up the room. */
async function wasStarted(request: Request, { query }: OrgContext) {
  const key = request.headers.get('Idempotency-Key');
  return !!key && (await dataOf(query('mymodule_jobs').select('id').eq('idempotency_key', key))).length > 0;
}

/** Refuses a file whole, before the database would stop it half way. `foresee` runs only under a limit. */
export async function requireRoom(
  request: Request,
  context: OrgContext,
  table: Table,
  foresee: () => Promise<Preview>,
) {
  const room = await roomFor(context, table);
  if (!room) return;
  const { added } = (await foresee()).counts;
  if (added > room.left && !(await wasStarted(request, context))) throw overLimit(room, added);
}
