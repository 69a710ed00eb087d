import type { ReactNode } from 'react';

export function PageHeader({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="flex min-h-9 flex-wrap items-center gap-2">
      <h1 className="mr-auto min-w-0 wrap-anywhere text-2xl font-semibold tracking-tight">{title}</h1>
      {children}
    </div>
  );
}
