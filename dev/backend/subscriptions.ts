import { PostgrestClient } from '@supabase/postgrest-js';
import { orThrow } from '../../lib/data/tables';
import manifest from '../../module.json' with { type: 'json' };
import { SECRET_KEY } from './accounts';

export interface Subscription {
  plan: string;
  status: string;
}

/** One organization's subscription to this module, in the local Supabase. */
export function subscriptionOf(supabaseUrl: string, organizationId: string) {
  const client = new PostgrestClient(`${supabaseUrl}/rest/v1`, { headers: { apikey: SECRET_KEY } });
  const table = () => client.from('module_subscriptions');
  const key = { organization_id: organizationId, module_id: manifest.id };
  return {
    async read(): Promise<Subscription> {
      const { data } = await orThrow(table().select('plan,status').match(key));
      return data[0] ?? { plan: 'free', status: 'active' };
    },
    async write(subscription: Subscription) {
      const { data } = await orThrow(table().update(subscription).match(key).select('id'));
      if (!data.length) await orThrow(table().insert({ ...key, ...subscription }));
    },
  };
}
