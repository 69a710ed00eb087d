import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useEffect } from 'react';
import { useShell } from '@/hooks/useShell';
import { askHost } from '@/lib/shell/client';
import { followHostRoute, handOverScroll, reportHeight } from '@/lib/shell/hosts/frame';

export default function FrameSync() {
  const { supports } = useShell();
  const [resizes, syncsRoute, scrolls] = [supports('resize'), supports('routeSync'), supports('scroll')];
  const router = useRouter();
  const query = useSearchParams().toString();
  const route = usePathname() + (query && `?${query}`);

  useEffect(() => (resizes ? reportHeight() : undefined), [resizes]);
  useEffect(() => (scrolls ? handOverScroll() : undefined), [scrolls]);
  useEffect(
    () => (syncsRoute ? followHostRoute((path) => router.replace(path)) : undefined),
    [syncsRoute, router],
  );
  useEffect(() => void (syncsRoute && askHost('routeSync', route)), [syncsRoute, route]);
  // #region host:bridgewise
  // For a tenant's colours in globals.css. An unknown tenant matches no rule, and gets the default.
  useEffect(() => void (document.documentElement.dataset.tenant = shellBridge.store.get().tenant ?? ''), []);
  // #endregion
  return null;
}
