import { defineMessages } from '@/lib/appearance';

export const itemMessages = defineMessages({
  en: {
    title: 'Equipment',
    add: 'Add equipment',
    edit: (name: string) => `Edit ${name}`,
    delete: (name: string) => `Delete ${name}`,
    deleteWarning: 'This cannot be undone.',
    deletedMeanwhile: 'Somebody has deleted this item in the meantime.',
    search: 'Search by name, serial number or location',
    empty: 'No equipment yet',
    emptyHelp: 'Add the first item, and it will appear here.',
    noMatch: (search: string) => `Nothing matches “${search}”`,
    fields: {
      name: 'Name',
      serial_number: 'Serial number',
      location: 'Location',
      cost: 'Cost',
      installed_on: 'Installed on',
    },
  },
  pl: {
    title: 'Sprzęt',
    add: 'Dodaj sprzęt',
    edit: (name) => `Edytuj: ${name}`,
    delete: (name) => `Usuń: ${name}`,
    deleteWarning: 'Tej operacji nie można cofnąć.',
    deletedMeanwhile: 'Ktoś w międzyczasie usunął tę pozycję.',
    search: 'Szukaj po nazwie, numerze seryjnym lub lokalizacji',
    empty: 'Nie ma jeszcze sprzętu',
    emptyHelp: 'Dodaj pierwszą pozycję, a pojawi się tutaj.',
    noMatch: (search) => `Brak wyników dla „${search}”`,
    fields: {
      name: 'Nazwa',
      serial_number: 'Numer seryjny',
      location: 'Lokalizacja',
      cost: 'Koszt',
      installed_on: 'Data instalacji',
    },
  },
});
