import { FunctionsClient } from '@supabase/functions-js';
import { PostgrestClient } from '@supabase/postgrest-js';
import { RealtimeClient } from '@supabase/realtime-js';
import { StorageClient } from '@supabase/storage-js';
import type { SupabaseClient } from '@supabase/supabase-js';
import { SUPABASE_ANON_KEY, SUPABASE_URL } from '../settings';
import { moduleFetch } from '../shell/client';
import { auth } from './auth';

// Without settings the module only shows its "missing configuration" screen, but the parts still want a URL.
const baseUrl = SUPABASE_URL || 'http://unconfigured.invalid';
const authorizedFetch = moduleFetch as typeof fetch;
const rest = new PostgrestClient(`${baseUrl}/rest/v1`, { fetch: authorizedFetch });

let realtimeClient: RealtimeClient | undefined;
// Made on first use: its constructor needs a WebSocket, which Node 20 lacks while prerendering.
const realtime = () =>
  (realtimeClient ??= new RealtimeClient(`${baseUrl.replace('http', 'ws')}/realtime/v1`, {
    params: { apikey: SUPABASE_ANON_KEY },
    accessToken: async () => (await shellBridge.getToken()) ?? null,
    fetch: authorizedFetch,
  }));

/**
 * Supabase's own parts around the Shell's session. `createClient` would add its sign-in code to the first
 * bundle, and that code refreshes an expired session whatever its options say.
 */
export const supabase = {
  auth,
  from: rest.from.bind(rest),
  rpc: rest.rpc.bind(rest),
  schema: rest.schema.bind(rest),
  storage: new StorageClient(`${baseUrl}/storage/v1`, {}, authorizedFetch),
  functions: new FunctionsClient(`${baseUrl}/functions/v1`, { customFetch: authorizedFetch }),
  get realtime() {
    return realtime();
  },
  channel: (name, options) => realtime().channel(name, options),
  getChannels: () => realtime().getChannels(),
  removeChannel: (channel) => realtime().removeChannel(channel),
  removeAllChannels: () => realtime().removeAllChannels(),
  // The compiler checks that no public member is missing.
} satisfies Record<keyof SupabaseClient, unknown> &
  Omit<SupabaseClient, 'from' | 'rpc' | 'schema'> as unknown as SupabaseClient;
