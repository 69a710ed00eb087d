import { fieldsByKey, isTickable } from './fields';
import { isMissingChunk } from './reload';
import type { Work } from './work';

// More than an import takes.
const MAX_FILE_BYTES = 5_000_000;

/** Keeps track of the user's work, for the reload that a new deployment may force. resume-work.ts is the other half. */
export function noteWork() {
  const edited = new WeakSet<EventTarget>();
  let opened: (NonNullable<Work['opened']> & { path: string }) | undefined;
  let picked: File | undefined;
  /** Work whose fields may not be on the page: an error took them away, or they have yet to come back. */
  let earlier: Work | undefined;

  function readWork(): Work {
    const path = location.pathname;
    const before = earlier?.path === path ? earlier : undefined;
    const work: Work = {
      path,
      values: { ...before?.values },
      focused: before?.focused,
      scrollY: scrollY || (before?.scrollY ?? 0),
      opened: opened?.path === path ? opened : undefined,
    };
    for (const [key, field] of fieldsByKey()) {
      if (edited.has(field)) work.values[key] = isTickable(field) ? field.checked : field.value;
      if (field === document.activeElement) work.focused = key;
    }
    return work;
  }

  function noteUse({ type, target }: Event) {
    if (type === 'input') edited.add(target!);
    const control = (target as Element).closest?.<HTMLInputElement>('[data-opens]');
    if (!control) return;
    const isClosing = control.ariaExpanded === 'true';
    opened = isClosing ? undefined : { key: control.dataset.opens!, path: location.pathname };
    picked = control.files?.[0];
  }

  function forget() {
    opened = undefined;
    earlier = undefined;
  }

  // The error is about to take the page away, and its fields with it.
  function noteFailure(event: Event) {
    if (isMissingChunk(event)) earlier = readWork();
  }

  const listeners = { click: noteUse, input: noteUse, change: noteUse, close: forget, error: noteFailure };
  for (const [type, listener] of Object.entries(listeners))
    addEventListener(type, listener, { capture: true });

  // Another user starts with nothing.
  shellBridge.store.subscribe(() => {
    if (!shellBridge.store.get().user && shellBridge.store.get().generation > 0) forget();
  });

  frameReload.canWait = () => {
    const neared = document.querySelector<HTMLElement>('[data-opens]:is(:hover, :focus)');
    return !!neared && neared.dataset.opens !== opened?.key;
  };

  frameReload.beforeReload = async () => {
    const [control, file] = [opened, picked];
    if (!control || !file || file.size > MAX_FILE_BYTES) return;
    const reader = new FileReader();
    reader.readAsDataURL(file);
    await new Promise((resolve) => reader.addEventListener('loadend', resolve));
    if (reader.result) control.file = { name: file.name, dataUrl: reader.result as string };
  };

  frameReload.carry('work', readWork);

  return {
    /** Call it once the user is known. */
    resume() {
      const work = frameReload.take('work') as Work | undefined;
      if (!work) return;
      earlier = work;
      void import('./resume-work').then((loaded) => loaded.resumeWork(work));
    },
  };
}
