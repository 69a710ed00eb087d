import { parseItems } from '@/features/equipment/transfer/csv/parse';
import { MAX_FILE_BYTES, readChoices } from '@/features/equipment/transfer/csv/refusal';
import { importItems } from '@/features/equipment/transfer/import-job';
import { startJob } from '@/lib/jobs/start';
import { readBytes } from '@/lib/server/body';
import { withOrg } from '@/lib/server/with-org';

export const maxDuration = 300;

export const POST = withOrg(async (request, context) => {
  const choices = readChoices(new URL(request.url).searchParams);
  const { items, ignoredColumns } = parseItems(await readBytes(request, MAX_FILE_BYTES), choices);
  const id = await startJob(request, context, importItems, items);
  return Response.json(ignoredColumns.length ? { id, ignoredColumns } : { id }, { status: 202 });
});
