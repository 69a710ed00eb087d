import { expect, test } from '@playwright/test';
import { PostgrestClient } from '@supabase/postgrest-js';
import { ALPHA, ANON_KEY } from '@/dev/backend/accounts';
import { startBackend } from '@/dev/backend/server';
import { freePorts } from '@/dev/ports';
import { parseColumns } from '@/scripts/generate/column';
import { renderCreateTable } from '@/scripts/generate/migration';
import { signIn } from '@/e2e/support/supabase';
import { startPostgres } from './daemons';

const IN_ORDER = ['apple', 'Banana', 'Item 2', 'Item 10', 'Łódź', 'Lublin', 'Zabrze'];

test('PostgreSQL sorts text as people do, in a new table and in a released one after one call', async () => {
  const server = await startPostgres();
  const backend = await startBackend((await freePorts(1))[0], { databaseUrl: server.url });
  try {
    await backend.sql.exec(`
      ${renderCreateTable('mymodule_towns', parseColumns(['name:text:required:unique', 'note:text']), [], 'members')}
      create table mymodule_old (like mymodule_towns including defaults);
      alter table mymodule_old alter name type text collate "default", alter note type text collate "default";
      create view mymodule_notes as select note from mymodule_old;
      insert into mymodule_towns (organization_id, name, note)
      select '${ALPHA.id}', name, 'Żółty' from unnest('{${IN_ORDER.toSorted().map((name) => `"${name}"`)}}'::text[]) name;
      insert into mymodule_old select * from mymodule_towns;
      call mymodule_internal.renew_text_indexes()`);
    await backend.migrate();
    const { access_token } = await signIn(backend.url, 'member');
    const headers = { apikey: ANON_KEY, Authorization: `Bearer ${access_token}` };
    const client = new PostgrestClient(`${backend.url}/rest/v1`, { headers });

    for (const table of ['mymodule_towns', 'mymodule_old']) {
      const { data: rows } = await client.from(table).select().order('name');
      expect(rows.map(({ name }) => name)).toEqual(IN_ORDER);
      const search = {
        org: ALPHA.id,
        table_name: table,
        fields: 'name,note',
        wanted: 'ZOLTY',
        sort: { column: 'name' },
      };
      expect((await client.rpc('mymodule_search', search)).data.ids).toEqual(rows.map(({ id }) => id));
    }
    const { error } = await client.from('mymodule_towns').insert({ organization_id: ALPHA.id, name: 'ŁÓDŹ' });
    expect(error.code).toBe('23505');
  } finally {
    await backend.close();
    await server.remove();
  }
});
