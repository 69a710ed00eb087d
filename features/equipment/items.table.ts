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
    name: {
      en: 'Name',
      pl: 'Nazwa',
      otherNames: ['Item', 'Item name', 'Equipment name', 'Nazwa sprzętu', 'Nazwa urządzenia'],
    },
    serial_number: {
      en: 'Serial number',
      pl: 'Numer seryjny',
      otherNames: ['Serial', 'Serial no', 'S/N', 'Nr seryjny', 'Nr fabryczny', 'Numer fabryczny'],
    },
    location: { en: 'Location', pl: 'Lokalizacja', otherNames: ['Place', 'Miejsce', 'Położenie'] },
    cost: { en: 'Cost', pl: 'Koszt', otherNames: ['Price', 'Cena', 'Wartość'] },
    installed_on: {
      en: 'Installed on',
      pl: 'Data instalacji',
      otherNames: [
        'Installed',
        'Installation date',
        'Install date',
        'Date installed',
        'Data montażu',
        'Zainstalowano',
      ],
    },
  },
});
