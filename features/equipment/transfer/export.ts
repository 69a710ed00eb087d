import { ApiError } from '@/lib/api-error';
import type { Locale } from '@/lib/appearance';
import { dataOf } from '@/lib/server/errors';
import { requireMembership } from '@/lib/server/membership';
import { reportError } from '@/lib/server/route';
import type { OrgContext } from '@/lib/server/with-org';
import { csvFormat } from './csv/write';
import type { Item } from './item';

// Short of the route's maxDuration, so that it is we who end a slow export, and can say so.
const TIME_LIMIT_MS = 280_000;
// The quote stays open, so that even a file saved in spite of the broken connection cannot be imported.
const INCOMPLETE = '"THIS EXPORT IS INCOMPLETE';

/** Oldest first, from the last row seen: unlike an offset, that neither skips nor repeats while others write. */
function readAfter({ supabase, organizationId }: OrgContext, last?: Item) {
  const rows = supabase.from('mymodule_items').select().eq('organization_id', organizationId);
  if (last) rows.gte('created_at', last.created_at).or(`created_at.gt."${last.created_at}",id.gt.${last.id}`);
  return dataOf(rows.order('created_at').order('id').limit(1000));
}

export async function exportItems(
  request: Request,
  context: OrgContext,
  locale: Locale,
): Promise<ReadableStream> {
  const format = csvFormat(locale);
  const deadline = Date.now() + TIME_LIMIT_MS;
  // Read before the response starts, so that an early failure is an ordinary error.
  let page = await readAfter(context);
  let failure: Error | undefined;

  async function pull(controller: ReadableStreamDefaultController) {
    if (failure) return controller.error(failure);
    // Only an empty page is the end: a project may cap pages below 1,000 rows.
    if (!page.length) return controller.close();
    let text = page.map(format.item).join('');
    try {
      if (Date.now() > deadline) throw new ApiError(504, 'export_timeout', 'The export took too long.');
      page = await readAfter(context, page.at(-1));
      // To a member who has just been removed, the table looks as if it ended here.
      if (!page.length) await requireMembership(context);
    } catch (error) {
      failure = reportError(request, error);
      text += INCOMPLETE;
    }
    controller.enqueue(Buffer.from(text));
  }
  return new ReadableStream(
    { start: (controller) => controller.enqueue(Buffer.from(format.header())), pull },
    { highWaterMark: 0 },
  );
}
