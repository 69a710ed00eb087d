export type FormField = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A tick or a choice outside a form may act at once, so only one in a form is set again. A picker's text is not its value. */
const CARRIED = `textarea, form :is(select, input), input:not([type=checkbox], [type=radio], [type=range], [type=color])`;
const NEVER_CARRIED = `[type=password], [type=file], [role=combobox], [multiple], [autocomplete*=password], [autocomplete*=cc-], [autocomplete=one-time-code]`;

export const isTickable = (field: FormField): field is HTMLInputElement =>
  field.type === 'checkbox' || field.type === 'radio';

/** The page's fields, by a key that is the same after a reload: the dialog's title, the name, and a count. */
export function fieldsByKey() {
  const fields = new Map<string, FormField>();
  for (const field of document.querySelectorAll<FormField>(CARRIED)) {
    if (field.matches(NEVER_CARRIED)) continue;
    const title = field.closest('dialog')?.querySelector('h2')?.textContent;
    const name = field.name || field.ariaLabel || field.labels?.[0]?.firstChild?.textContent;
    let key = [title, name].join();
    while (fields.has(key)) key += '+';
    fields.set(key, field);
  }
  return fields;
}
