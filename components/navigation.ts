/** The tabs at the top of the module. `npm run generate` adds to this list. */
export const NAVIGATION = [
  { href: '/', en: 'Equipment', pl: 'Sprzęt' },
  { href: '/live', en: 'Live', pl: 'Na żywo' },
  { href: '/about', en: 'About', pl: 'Informacje' },
];
