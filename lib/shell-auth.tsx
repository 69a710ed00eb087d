'use client';

import { notifyManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import {
  createContext,
  use,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { supabase } from './data/supabase';
import { INITIAL_STATE, type ShellState } from './shell/state';

export { navigateShell } from './shell/client';

// By default a result waits for a timer, behind whatever else the page is loading.
notifyManager.setScheduler(queueMicrotask);

const ShellContext = createContext<ShellState | null>(null);

const subscribe = (listener: () => void) => shellBridge.store.subscribe(listener);

export function ShellAuthProvider({ children }: { children: ReactNode }) {
  const state = useSyncExternalStore(
    subscribe,
    () => shellBridge.store.get(),
    () => INITIAL_STATE,
  );
  return (
    <ShellContext value={state}>
      {/* The key drops one user's cache and component state before another's is drawn. */}
      <UserCache key={state.generation} hasProblem={state.problem !== null}>
        {children}
      </UserCache>
    </ShellContext>
  );
}

function UserCache({ hasProblem, children }: { hasProblem: boolean; children: ReactNode }) {
  const [client] = useState(
    // Fail at once, offline too: an error with a retry button beats a spinner.
    () =>
      new QueryClient({
        defaultOptions: {
          queries: { retry: false, networkMode: 'always' },
          mutations: { networkMode: 'always' },
        },
      }),
  );
  useEffect(() => {
    // Reads that failed during a problem are made again when it ends.
    if (hasProblem) return () => void (shellBridge.store.get().problem || client.invalidateQueries());
  }, [client, hasProblem]);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

export function useShellState() {
  const state = use(ShellContext);
  if (!state) throw new Error('This hook needs <ShellAuthProvider> around it, in app/layout.tsx.');
  return state;
}

export function useShellAuth() {
  const { user, organizationId, isLoading, problem } = useShellState();
  return useMemo(
    () => ({ user, supabase, organizationId, isAuthenticated: !!user && !problem, isLoading, problem }),
    [user, organizationId, isLoading, problem],
  );
}
