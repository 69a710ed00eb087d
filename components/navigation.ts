/** The tabs at the top of the module. `npm run generate` adds to this list. */
export const NAVIGATION = [
  { href: '/', en: 'Equipment', pl: 'Sprzęt' },
  // #region example
  { href: '/live', en: 'Live', pl: 'Na żywo' },
  // #endregion
  { href: '/about', en: 'About', pl: 'Informacje' },
];
