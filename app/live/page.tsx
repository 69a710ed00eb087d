export { LiveScreen as default } from '@/components/items/LiveScreen';
