import items from '@/features/equipment/items.table';
import { leaveOutGuesses } from '@/features/equipment/leave-out-guesses';
import { withOrg } from '@/lib/server/with-org';
import { answerImport } from '@/lib/transfer/import/answer';

export const maxDuration = 300;

export const POST = withOrg((request, context) => answerImport(request, context, items, leaveOutGuesses));
