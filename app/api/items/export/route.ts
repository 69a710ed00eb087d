import { findLocale } from '@/lib/appearance';
import { exportItems } from '@/features/equipment/transfer/export';
import { withOrg } from '@/lib/server/with-org';

export const maxDuration = 300;

export const GET = withOrg(async (request, context) => {
  const locale = findLocale(new URL(request.url).searchParams.getAll('locale'));
  return new Response(await exportItems(request, context, locale), {
    headers: {
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': 'attachment; filename="equipment.csv"',
    },
  });
});
