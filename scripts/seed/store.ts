import { PostgrestClient } from '@supabase/postgrest-js';
import { StorageClient } from '@supabase/storage-js';
import sharp from 'sharp';
import { ALPHA, ANON_KEY } from '../../dev/backend/accounts';
import { signIn } from '../../dev/backend/sign-in';
import type { Values } from '../../lib/columns/field';
import { orThrow } from '../../lib/data/tables';
import { BUCKET } from '../../lib/files/storage';
import type { Person } from '../../lib/people/person';

const PAGE = 1000;

export type Store = Awaited<ReturnType<typeof openStore>>;

/** Alpha's rows in the local Supabase. They are written as its admin, so every policy and trigger has its say. */
export async function openStore(supabaseUrl: string) {
  const session = await signIn(supabaseUrl, 'alpha');
  const headers = { apikey: ANON_KEY, Authorization: `Bearer ${session.access_token}` };
  const client = new PostgrestClient(`${supabaseUrl}/rest/v1`, { headers });
  const bucket = new StorageClient(`${supabaseUrl}/storage/v1`, headers).from(BUCKET);

  async function uploadBytes(name: string, type: string, bytes: Buffer) {
    const file = { path: `${ALPHA.id}/${crypto.randomUUID()}`, name, type, size: bytes.length };
    const { error } = await bucket.upload(file.path, bytes, { contentType: type });
    if (error) throw error;
    return file;
  }

  return {
    async valuesOf(table: string, column: string) {
      const values: string[] = [];
      for (let isFull = true; isFull;) {
        const query = client
          .from(table)
          .select<string, Values>(column)
          .eq('organization_id', ALPHA.id)
          .order('created_at')
          .order('id');
        const { data } = await orThrow(query.range(values.length, values.length + PAGE - 1));
        values.push(...data.map((row) => String(row[column])));
        isFull = data.length === PAGE;
      }
      return values;
    },

    async memberIds() {
      const { data } = await orThrow(client.rpc('mymodule_people', { org: ALPHA.id }));
      return (data as Person[]).map(({ id }) => id);
    },

    async insert(table: string, row: Values) {
      const { data, error } = await client
        .from(table)
        .insert({ ...row, organization_id: ALPHA.id })
        .select('id')
        .single();
      return { id: data?.id, error };
    },

    async update(table: string, id: string, values: Values) {
      await orThrow(client.from(table).update(values).eq('id', id));
    },

    upload: (name: string, text: string) => uploadBytes(name, 'text/plain', Buffer.from(text)),

    uploadPicture: async (name: string, svg: string) =>
      uploadBytes(name, 'image/jpeg', await sharp(Buffer.from(svg)).jpeg().toBuffer()),
  };
}
