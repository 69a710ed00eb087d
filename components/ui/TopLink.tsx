import Link from 'next/link';
import { useRouter } from 'next/navigation';
import type { ComponentProps } from 'react';
import { withoutOwnEntries } from '@/lib/frame/history';

/** A link to one of the module's top pages, such as a list. It leaves no step for Back, and clears those before it. */
export function TopLink(props: ComponentProps<typeof Link> & { href: string }) {
  const router = useRouter();
  return (
    <Link
      {...props}
      onNavigate={(event) => {
        event.preventDefault();
        withoutOwnEntries(() => router.replace(props.href));
      }}
    />
  );
}
