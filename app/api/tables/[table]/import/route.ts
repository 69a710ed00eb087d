import { withOrg } from '@/lib/server/with-org';
import { requireDefinedTable } from '@/lib/transfer/defined-table';
import { answerImport } from '@/lib/transfer/import/answer';

export const maxDuration = 300;

export const POST = withOrg<{ table: string }>((request, context) =>
  answerImport(request, context, requireDefinedTable(context.params.table)),
);
