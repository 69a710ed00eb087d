'use client';

import dynamic from 'next/dynamic';
import { useShellState } from '@/lib/shell-auth';

const FrameSync = dynamic(() => import('./FrameSync'), { ssr: false });

/** Keeps the frame's height, route and scrolling in step with a host that takes part. No other host loads the code. */
export function HostSync() {
  const { abilities } = useShellState();
  const takesPart = abilities?.some((ability) => ['resize', 'routeSync', 'scroll'].includes(ability));
  return takesPart ? <FrameSync /> : null;
}
