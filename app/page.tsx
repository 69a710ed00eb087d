import { FirstRows } from '@/components/tables/FirstRows';
import { ItemsList } from '@/features/equipment/ItemsList';
import table from '@/features/equipment/items.table';

export default function ItemsPage() {
  return (
    <>
      <FirstRows table={table} />
      <ItemsList />
    </>
  );
}
