import { useMemo } from 'react';
import { tables } from '@/lib/data/browser-tables';
import { useShellAuth } from '@/lib/shell-auth';

/** The organization's data. The functions never change, and wait for the session by themselves. */
export function useModuleApi() {
  const { supabase, organizationId } = useShellAuth();
  return useMemo(() => ({ ...tables, supabase, organizationId }), [supabase, organizationId]);
}
