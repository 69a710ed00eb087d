import { forwardToTable } from '@/lib/server/data-proxy';
import { route } from '@/lib/server/route';

const forward = route<{ table: string }>((request, { table }) => forwardToTable(request, table));

export { forward as DELETE, forward as GET, forward as HEAD, forward as PATCH, forward as POST };
