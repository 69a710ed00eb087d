'use client';

import { ErrorNotice } from '@/components/ui/Notice';

export default function ErrorPage({ error, reset }: { error: Error; reset: () => void }) {
  return <ErrorNotice error={error} onRetry={reset} />;
}
