import { StorageClient } from '@supabase/storage-js';
import { ANON_KEY, SECRET_KEY } from '../../dev/backend/accounts';
import { BUCKET } from '../../lib/files/storage';

/** The module's bucket, straight at Supabase: for a user, for `nobody`, or with the key that skips the policies. */
export function bucketAt(supabaseUrl: string, who: { access_token: string } | 'nobody' | 'service') {
  const headers: Record<string, string> = { apikey: who === 'service' ? SECRET_KEY : ANON_KEY };
  if (typeof who === 'object') headers.Authorization = `Bearer ${who.access_token}`;
  return new StorageClient(`${supabaseUrl}/storage/v1`, headers).from(BUCKET);
}
