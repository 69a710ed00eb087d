import type { ComponentProps } from 'react';
import { Icon, type IconName } from './Icon';

const TONES = {
  primary: 'bg-accent px-3.5 text-on-accent hover:opacity-90',
  plain: 'border border-line bg-surface px-3.5 hover:bg-raised aria-expanded:bg-raised',
  danger: 'bg-danger px-3.5 text-on-accent hover:opacity-90',
  quiet: 'px-2.5 text-muted hover:bg-raised hover:text-ink',
};

type ButtonProps = ComponentProps<'button'> & { tone?: keyof typeof TONES };

export function Button({ tone = 'plain', ...props }: ButtonProps) {
  return (
    <button
      type="button"
      className={`inline-flex h-9 shrink-0 cursor-pointer items-center gap-1.5 rounded-lg font-medium whitespace-nowrap disabled:pointer-events-none disabled:opacity-40 ${TONES[tone]}`}
      {...props}
    />
  );
}

export function IconButton({ icon, label, ...props }: ButtonProps & { icon: IconName; label: string }) {
  return (
    <Button tone="quiet" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </Button>
  );
}
