import type { Tab } from '@/lib/tabs';

/** The tabs that belong to no feature. They come after the features' own. */
export const NAVIGATION: Tab[] = [{ href: '/about', en: 'About', pl: 'Informacje' }];
