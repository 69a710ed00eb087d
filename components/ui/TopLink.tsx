import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { withoutOwnEntries } from '@/lib/frame/history';
import { PageLink, type PageLinkProps } from './PageLink';

// By then the page's own rows have usually come, and no longer compete with it.
const PREFETCH_AFTER_MS = 1000;

/** A link to one of the module's top pages, such as a list. It leaves no step for Back, and clears those before it. */
export function TopLink(props: Omit<PageLinkProps, 'onFollow'>) {
  const router = useRouter();
  const { href } = props;
  useEffect(() => {
    const timer = setTimeout(() => router.prefetch(href), PREFETCH_AFTER_MS);
    return () => clearTimeout(timer);
  }, [router, href]);
  return <PageLink {...props} onFollow={() => withoutOwnEntries(() => router.replace(href))} />;
}
