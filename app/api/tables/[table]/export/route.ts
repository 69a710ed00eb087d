import { withOrg } from '@/lib/server/with-org';
import { requireDefinedTable } from '@/lib/transfer/defined-table';
import { answerExport } from '@/lib/transfer/export/answer';

export const maxDuration = 300;

export const GET = withOrg<{ table: string }>((request, context) =>
  answerExport(request, context, requireDefinedTable(context.params.table)),
);
