import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMessages } from '@/hooks/useAppearance';
import { useModuleApi } from '@/hooks/useModuleApi';
import { useSharedChanges } from '@/hooks/useSharedChanges';
import { orThrow } from '@/lib/data/tables';
import { listItems, type ItemFields } from '@/lib/items/list';
import { itemMessages } from './messages';

export function useItems(search: string, page: number) {
  const t = useMessages(itemMessages);
  const api = useModuleApi();
  const list = useQuery({
    queryKey: ['items', search, page],
    queryFn: () => listItems(api, { search, page }),
    placeholderData: keepPreviousData,
  });
  const changed = useSharedChanges('items');

  return {
    list,
    changed,
    create: (fields: ItemFields) => orThrow(api.insert('mymodule_items', fields)).then(changed),
    async update(id: string, fields: ItemFields) {
      const { data } = await orThrow(api.update('mymodule_items', fields, { id }));
      await changed();
      if (!data.length) throw new Error(t.deletedMeanwhile);
    },
    remove: (id: string) => orThrow(api.remove('mymodule_items', { id })).then(changed),
  };
}
