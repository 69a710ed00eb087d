import { defineMessages, type Locale } from '@/lib/appearance';
import { toLabel } from '@/lib/columns/labels';
import type { Action } from '@/lib/tables/table';

export const actionMessages = defineMessages({
  en: {
    done: (action: string, names: string) => `${action}: done for ${names}`,
    notFor: (action: string, names: string) =>
      `“${action}” is not available for ${names}. Nothing was changed.`,
    openLine: 'A line has not been saved. Mend it or cancel it first.',
    setField: 'Set a field',
    setFieldOf: (count: number) => `Set a field of ${count} selected`,
    field: 'Field',
    changed: (count: number) => `Changed: ${count}`,
  },
  pl: {
    done: (action, names) => `${action}: wykonano dla: ${names}`,
    notFor: (action, names) =>
      `Działanie „${action}” nie jest dostępne dla: ${names}. Niczego nie zmieniono.`,
    openLine: 'Jedna z pozycji nie została zapisana. Najpierw ją popraw albo anuluj.',
    setField: 'Ustaw pole',
    setFieldOf: (count) => `Ustaw pole w zaznaczonych (${count})`,
    field: 'Pole',
    changed: (count) => `Zmienione: ${count}`,
  },
});

/** What to tell the user when an action has been done to the rows of these names. */
export const describeDone = ({ label, outcome }: Action, names: string, locale: Locale) =>
  outcome
    ? `${names}: ${toLabel(outcome)[locale]}`
    : actionMessages[locale].done(toLabel(label)[locale], names);
