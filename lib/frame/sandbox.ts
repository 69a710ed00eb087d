import { createStore } from '../store';

/** A permission that the host's `sandbox` lacks. It is not certain where the browser does not tell. */
export interface MissingPermission {
  name: 'allow-downloads' | 'allow-forms';
  isCertain: boolean;
}

/** The one that the user has just run into. `ShellGate` shows it. */
export const missingPermission = createStore<{ missing?: MissingPermission }>({});

/** Without allow-forms, a browser does not even fire `submit`. */
export function areFormsBlocked() {
  const form = document.head.appendChild(document.createElement('form'));
  let isBlocked = true;
  function noteSubmit(event: Event) {
    isBlocked = false;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  addEventListener('submit', noteSubmit, { capture: true });
  form.requestSubmit();
  removeEventListener('submit', noteSubmit, { capture: true });
  form.remove();
  return isBlocked;
}
