import items from '@/features/equipment/items.table';
import { withOrg } from '@/lib/server/with-org';
import { answerExport } from '@/lib/transfer/export/answer';

export const maxDuration = 300;

export const GET = withOrg((request, context) => answerExport(request, context, items));
