import { useMutation } from '@tanstack/react-query';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { useMessages } from '@/hooks/useAppearance';
import { commonMessages } from '../messages';
import { Button } from './Button';
import { ErrorNotice } from './Notice';

interface DialogProps {
  title: string;
  action: 'save' | 'delete';
  onSubmit: (form: FormData) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** A modal form. It closes when `onSubmit` succeeds; otherwise it shows the error and keeps the input. */
export function Dialog({ title, action, onSubmit, onClose, children }: DialogProps) {
  const t = useMessages(commonMessages);
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  // Closing the element, rather than removing it, gives the focus back to the button that opened it.
  const close = () => dialog.current?.close();
  const submit = useMutation({ mutationFn: onSubmit });

  useLayoutEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={onClose}
      className="card m-auto w-md max-w-[calc(100%-2rem)] p-6 text-ink shadow-2xl backdrop:bg-black/60"
    >
      <form
        className="grid gap-4 wrap-anywhere"
        onSubmit={(event) => {
          event.preventDefault();
          if (!submit.isPending) submit.mutate(new FormData(event.currentTarget), { onSuccess: close });
        }}
      >
        <h2 id={titleId} className="text-lg font-semibold">
          {title}
        </h2>
        {children}
        {submit.error && <ErrorNotice error={submit.error} />}
        <div className="mt-2 flex justify-end gap-2">
          <Button onClick={close}>{t.cancel}</Button>
          <Button
            type="submit"
            tone={action === 'delete' ? 'danger' : 'primary'}
            aria-disabled={submit.isPending}
          >
            {t[action]}
            {submit.isPending && '…'}
          </Button>
        </div>
      </form>
    </dialog>
  );
}
