import { useRouter } from 'next/navigation';
import type { ComponentProps, MouseEvent } from 'react';

export interface PageLinkProps extends Omit<ComponentProps<'a'>, 'onClick' | 'target'> {
  href: string;
  /** In place of adding a step to the history. */
  onFollow?: () => void;
}

/** A link to one of the module's pages. Unlike `next/link` it prefetches nothing, and costs little in a list's every row. */
export function PageLink({ onFollow, ...props }: PageLinkProps) {
  const router = useRouter();
  function follow(event: MouseEvent) {
    const isForAnotherTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (isForAnotherTab || event.defaultPrevented) return;
    event.preventDefault();
    if (onFollow) onFollow();
    else router.push(props.href);
  }
  return <a {...props} onClick={follow} />;
}
