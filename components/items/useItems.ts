import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { useMessages } from '@/hooks/useAppearance';
import { useModuleApi } from '@/hooks/useModuleApi';
import { orThrow } from '@/lib/data/tables';
import { listItems, type ItemFields } from '@/lib/items/list';
import { itemMessages } from './messages';

export function useItems(search: string, page: number) {
  const t = useMessages(itemMessages);
  const api = useModuleApi();
  const cache = useQueryClient();
  const list = useQuery({
    queryKey: ['items', search, page],
    queryFn: () => listItems(api, { search, page }),
    placeholderData: keepPreviousData,
  });
  const changed = () => cache.invalidateQueries({ queryKey: ['items'] });

  return {
    list,
    create: (fields: ItemFields) => orThrow(api.insert('mymodule_items', fields)).then(changed),
    async update(id: string, fields: ItemFields) {
      const { data } = await orThrow(api.update('mymodule_items', fields, { id }));
      await changed();
      if (!data.length) throw new Error(t.deletedMeanwhile);
    },
    remove: (id: string) => orThrow(api.remove('mymodule_items', { id })).then(changed),
  };
}
