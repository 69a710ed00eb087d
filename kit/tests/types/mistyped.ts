// Mistakes that the compiler has to catch. `npm run typecheck` fails for any that it lets pass.
import type { ModuleSupabase } from '@/lib/data/supabase';
import type { OrgContext } from '@/lib/server/with-org';

export async function mistakes({ insert, update, remove, query }: OrgContext, supabase: ModuleSupabase) {
  // @ts-expect-error A misspelled column.
  await insert('mymodule_items', { name: 'Drill', locaton: 'Hall' });
  // @ts-expect-error The same, in a list.
  await insert('mymodule_items', [{ name: 'Drill', locaton: 'Hall' }]);
  // @ts-expect-error A required column is missing.
  await insert('mymodule_items', { location: 'Hall' });
  // @ts-expect-error A value of the wrong type.
  await update('mymodule_items', { cost: 'a lot' }, { id: '' });
  // @ts-expect-error A misspelled filter.
  await remove('mymodule_items', { nmae: 'Drill' });
  // @ts-expect-error A misspelled column, through the Supabase client.
  await supabase.from('mymodule_items').update({ nmae: 'Drill' });

  const [own, direct] = [await query('mymodule_items'), await supabase.from('mymodule_items').select()];
  // @ts-expect-error Rows have no such column.
  void own.data?.[0]?.nmae;
  // @ts-expect-error Nor have these.
  void direct.data?.[0]?.nmae;
}
