'use client';

import { useEffect } from 'react';
import { useModuleApi } from '@/hooks/useModuleApi';
import { useShell } from '@/hooks/useShell';
import * as own from './own';

/** Hands the hooks, and the host's own functions, to the test. */
export default function ProbePage() {
  const shell = useShell();
  const api = useModuleApi();
  useEffect(() => {
    Object.assign(window, { shell, api, own });
  }, [shell, api]);
  const outcome = shell.user ? 'signed in' : 'no user';
  return <h1 data-testid="probe">{shell.isLoading ? 'loading' : outcome}</h1>;
}
