import { useMemo } from 'react';
import { createTables } from '@/lib/data/tables';
import { useShellAuth } from '@/lib/shell-auth';
import { moduleFetch } from '@/lib/shell/client';

const tables = createTables(moduleFetch);

/** The organization's data. The functions never change, and wait for the session by themselves. */
export function useModuleApi() {
  const { supabase, organizationId } = useShellAuth();
  return useMemo(() => ({ ...tables, supabase, organizationId }), [supabase, organizationId]);
}
