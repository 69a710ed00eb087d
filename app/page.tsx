import { FirstQuery } from '@/components/FirstQuery';
import { ItemsScreen } from '@/components/items/ItemsScreen';
import { listItems } from '@/lib/items/list';

export default function ItemsPage() {
  return (
    <>
      <FirstQuery run={(tables) => listItems(tables, { search: '', page: 0 })} />
      <ItemsScreen />
    </>
  );
}
