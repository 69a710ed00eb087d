import { route } from '@/lib/server/route';
import { answerSearch } from '@/lib/server/search';

export const GET = route<{ table: string }>((request, { table }) => answerSearch(request, table));
