import type { ComponentProps } from 'react';

export function Input(props: ComponentProps<'input'>) {
  return (
    <input
      className="h-9 w-full rounded-lg border border-line bg-surface px-3 text-ink placeholder:text-muted [&[type=checkbox]]:size-5"
      {...props}
    />
  );
}

export function Field({ label, ...props }: ComponentProps<'input'> & { label: string }) {
  return (
    <label className="grid gap-1.5 text-muted">
      {label}
      <Input {...props} />
    </label>
  );
}
