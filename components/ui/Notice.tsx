import type { ReactNode } from 'react';
import { useLocale, useMessages } from '@/hooks/useAppearance';
import { explainError } from '../error-messages';
import { commonMessages } from '../messages';
import { Button } from './Button';

export function Notice({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div
      role="status"
      className="card grid justify-items-center gap-2 px-6 py-14 text-center text-muted wrap-anywhere"
    >
      <p className="text-base font-medium text-ink">{title}</p>
      {children}
    </div>
  );
}

export function Loading() {
  const t = useMessages(commonMessages);
  return (
    <div role="status" aria-busy className="card grid h-72 place-items-center text-muted">
      {t.loading}
    </div>
  );
}

export function ErrorNotice({ error, onRetry }: { error: Error; onRetry?: () => void }) {
  const t = useMessages(commonMessages);
  const locale = useLocale();
  return (
    <div
      role="alert"
      className="flex flex-wrap items-center gap-3 rounded-lg border border-danger/40 bg-danger/5 px-4 py-3"
    >
      <p className="mr-auto wrap-anywhere">
        <strong className="block font-medium text-danger">{t.failed}</strong>
        {explainError(error, locale)}
      </p>
      {onRetry && <Button onClick={onRetry}>{t.retry}</Button>}
    </div>
  );
}
