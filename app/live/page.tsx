export { LiveScreen as default } from '@/features/equipment/live/LiveScreen';
