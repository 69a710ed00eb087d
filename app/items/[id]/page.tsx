export { ItemsRecord as default } from '@/features/equipment/ItemsRecord';
