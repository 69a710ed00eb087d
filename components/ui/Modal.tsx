import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useMessages } from '@/hooks/useAppearance';
import { useBackAsks } from '@/hooks/useBackAsks';
import { useWarningOnReload } from '@/hooks/useWarningOnReload';
import { defineMessages } from '@/lib/appearance';
import { focusWhenDrawn } from '@/lib/frame/focus-when-drawn';
import { keepFocusInList } from '@/lib/frame/list-focus';
import { keepPortalsIn } from '@/lib/frame/portals';
import { commonMessages } from '../messages';
import { Button } from './Button';

const messages = defineMessages({
  en: { question: 'Discard your unsaved changes?', stay: 'Keep editing', discard: 'Discard' },
  pl: { question: 'Odrzucić niezapisane zmiany?', stay: 'Wróć do edycji', discard: 'Odrzuć' },
});

interface ModalProps {
  title: string;
  /** The submit button's text. */
  action: string;
  tone?: 'primary' | 'danger';
  isWide?: boolean;
  /** Beside the buttons, where it stays in sight. */
  footer?: ReactNode;
  /** Disables the submit button. */
  isBlocked?: boolean;
  /** Makes it ask before it closes. */
  isDirty?: boolean;
  /** Leaves the checking of the fields to `onSubmit`. */
  noValidate?: boolean;
  /** It closes if this gives true. */
  onSubmit: (form: HTMLFormElement) => Promise<boolean>;
  onClose: () => void;
  children: ReactNode;
}

/** The inputs with a half-typed date, which have no value and fire no event. */
export const unfinishedInputs = (form: HTMLElement | null) =>
  [...(form?.querySelectorAll('input') ?? [])].filter(({ validity }) => validity.badInput);

/** Brings the first thing that stopped a save into view, once it has been drawn. */
export function showRefusal(form: HTMLElement) {
  focusWhenDrawn(form, '[aria-invalid=true], [data-needs-answer]');
}

function DiscardQuestion({ onStay, onDiscard }: { onStay: () => void; onDiscard: () => void }) {
  const t = useMessages(messages);
  return (
    <>
      <p role="alert" className="mr-auto font-medium text-warning">
        {t.question}
      </p>
      <Button autoFocus onClick={onStay}>
        {t.stay}
      </Button>
      <Button tone="danger" onClick={onDiscard}>
        {t.discard}
      </Button>
    </>
  );
}

/** A modal form that cannot be submitted twice at once, and that never drops unsaved input without asking. */
export function Modal({
  title,
  action,
  tone = 'primary',
  isWide,
  footer,
  isBlocked,
  isDirty = false,
  noValidate,
  onSubmit,
  onClose,
  children,
}: ModalProps) {
  const t = useMessages(commonMessages);
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const form = useRef<HTMLFormElement>(null);
  const mayClose = useRef(false);
  const lastField = useRef<HTMLElement>(null);
  const [isPending, setIsPending] = useState(false);
  const [isAsking, setIsAsking] = useState(false);
  const [watchFocus] = useState(keepFocusInList);

  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => keepPortalsIn(dialog.current!), []);
  useWarningOnReload(isDirty);
  useBackAsks(isDirty && !isAsking, () => setIsAsking(true));

  // Closing the element, rather than removing it, gives the focus back to the button that opened it.
  function close() {
    mayClose.current = true;
    dialog.current?.close();
  }

  function stay() {
    setIsAsking(false);
    lastField.current?.focus();
  }

  function askToClose() {
    if (isAsking) stay();
    else if (isDirty || unfinishedInputs(form.current).length) setIsAsking(true);
    else close();
  }

  async function submit(element: HTMLFormElement) {
    if (isPending) return;
    setIsAsking(false);
    setIsPending(true);
    if (await onSubmit(element).finally(() => setIsPending(false))) close();
  }

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      className={`card m-auto max-h-[calc(100%-2rem)] max-w-[calc(100%-2rem)] scroll-pb-24 text-ink floating backdrop:bg-black/60 ${isWide ? 'w-5xl' : 'w-lg'}`}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || event.defaultPrevented) return;
        event.preventDefault();
        askToClose();
      }}
      onClose={() => {
        if (mayClose.current) {
          watchFocus?.();
          return onClose();
        }
        // A browser can close it unasked, as Android's Back does.
        dialog.current?.showModal();
        askToClose();
      }}
    >
      <form
        ref={form}
        noValidate={noValidate}
        className="wrap-anywhere"
        onSubmit={(event) => {
          event.preventDefault();
          void submit(event.currentTarget);
        }}
      >
        <div
          className="grid grid-cols-1 gap-4 p-5 sm:p-6"
          onFocus={({ target }) => {
            lastField.current = target;
          }}
        >
          <h2 id={titleId} className="line-clamp-2 text-lg font-semibold">
            {title}
          </h2>
          {children}
        </div>
        <div className="sticky bottom-0 flex flex-wrap items-center justify-end gap-2 border-t border-line bg-surface px-5 py-4 sm:px-6">
          {footer && <div className="mr-auto">{footer}</div>}
          {isAsking && <DiscardQuestion onStay={stay} onDiscard={close} />}
          {!isAsking && <Button onClick={askToClose}>{t.cancel}</Button>}
          {!isAsking && (
            <Button type="submit" tone={tone} disabled={isBlocked} aria-disabled={isPending}>
              {isPending ? `${action}…` : action}
            </Button>
          )}
        </div>
      </form>
    </dialog>
  );
}
