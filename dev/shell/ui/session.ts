import { createBrowserClient } from '@supabase/ssr';
import { createClient } from '@supabase/supabase-js';
import { createStore } from '../../../lib/state/store';
import { ACCOUNTS, emailOf, PASSWORD, TOKEN_SECONDS_HEADER, type Account } from '../../backend/accounts';
import { config, hasFault, settings, type Fault } from './state';

export const SHORT_TOKEN_SECONDS = 6;

function fetchWithFaults(url: RequestInfo | URL, init?: RequestInit) {
  const headers = new Headers(init?.headers);
  if (hasFault('short-lived')) headers.set(TOKEN_SECONDS_HEADER, String(SHORT_TOKEN_SECONDS));
  return fetch(url, { ...init, headers });
}

export const supabase = config.isLocal
  ? // The session stays in this tab, so that an author can be a member in one tab and an admin in another.
    createClient(config.supabaseUrl, config.anonKey, {
      auth: { persistSession: false },
      global: { fetch: fetchWithFaults },
    })
  : // Cookies ignore ports, so two local Shells would otherwise share one.
    createBrowserClient(config.supabaseUrl, config.anonKey, {
      cookieOptions: { name: `shell-session-${location.port}` },
    });

export const identity = createStore({ email: undefined as string | undefined, error: '' });

supabase.auth.onAuthStateChange((_event, session) => identity.set({ email: session?.user.email }));

export async function signIn(email: string, password: string) {
  const { error } = await supabase.auth.signInWithPassword({ email, password });
  identity.set({ error: error?.message ?? '' });
}

export const signOut = () => supabase.auth.signOut({ scope: 'local' });

export async function restoreSession() {
  if (hasFault('signed-out')) await signOut();
  else if (config.isLocal) await signIn(emailOf(settings.get().user), PASSWORD);
  else await supabase.auth.getSession();
}

export async function switchAccount(user: Account) {
  const { org, faults } = settings.get();
  const own = ACCOUNTS[user].map(({ id }) => id);
  settings.set({ user, faults: faults.filter((fault) => fault !== 'signed-out') });
  await restoreSession();
  if (!own.includes(org)) settings.set({ org: own[0] ?? org });
}

export async function setFault(fault: Fault, isOn: boolean) {
  const others = settings.get().faults.filter((other) => other !== fault);
  settings.set({ faults: isOn ? [...others, fault] : others });
  if (fault === 'signed-out') await restoreSession();
  if (fault === 'short-lived') await supabase.auth.refreshSession();
}

export const currentSession = async () => (await supabase.auth.getSession()).data.session;
