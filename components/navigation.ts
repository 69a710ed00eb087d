import type { Tab } from '@/lib/tabs';

/** The tabs that belong to no feature. They come after the features' own; one with a feature's address renames its tab. */
export const NAVIGATION: Tab[] = [{ href: '/about', en: 'About', pl: 'Informacje' }];
