export { AboutScreen as default } from '@/components/AboutScreen';
