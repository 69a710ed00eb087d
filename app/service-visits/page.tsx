import { FirstRows } from '@/components/tables/FirstRows';
import { ServiceVisitsList } from '@/features/equipment/ServiceVisitsList';
import table from '@/features/equipment/service-visits.table';

export default function ServiceVisitsPage() {
  return (
    <>
      <FirstRows table={table} />
      <ServiceVisitsList />
    </>
  );
}
