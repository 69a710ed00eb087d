'use client';

import { useEffect } from 'react';
import { useModuleApi } from '@/hooks/useModuleApi';
import { useShell } from '@/hooks/useShell';
import * as own from './own';

/** Hands the hooks, and the host's own functions, to the test. */
export default function ProbePage() {
  const shell = useShell();
  const api = useModuleApi();
  useEffect(() => void Object.assign(window, { shell, api, own }), [shell, api]);
  return (
    <>
      <h1 data-testid="probe">{shell.isLoading ? 'loading' : shell.user ? 'signed in' : 'no user'}</h1>
      <a href="https://example.invalid/elsewhere">Elsewhere</a>
    </>
  );
}
