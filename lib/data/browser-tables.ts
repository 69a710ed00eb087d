import { moduleFetch } from '../shell/client';
import { createTables } from './tables';

/** `useModuleApi`'s four functions, without the weight of its Supabase client. */
export const tables = createTables(moduleFetch);
