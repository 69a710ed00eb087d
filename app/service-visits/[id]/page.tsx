export { ServiceVisitsRecord as default } from '@/features/equipment/ServiceVisitsRecord';
