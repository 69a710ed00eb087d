import { defineTable } from '@/lib/tables/define';

export default defineTable('mymodule_items', {
  title: { en: 'Equipment', pl: 'Sprzęt' },
  path: '/',
  recordPath: '/items',
  texts: {
    add: { en: 'Add equipment', pl: 'Dodaj sprzęt' },
    empty: { en: 'No equipment yet', pl: 'Nie ma jeszcze sprzętu' },
  },
  fields: {
    name: { en: 'Name', pl: 'Nazwa' },
    serial_number: { en: 'Serial number', pl: 'Numer seryjny' },
    location: { en: 'Location', pl: 'Lokalizacja' },
    cost: { en: 'Cost', pl: 'Koszt' },
    installed_on: { en: 'Installed on', pl: 'Data instalacji' },
  },
});
