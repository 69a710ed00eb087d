import { useEffect, useState } from 'react';
import { useNats } from '@/hooks/useNats';
import { createLiveFeed } from '@/lib/items/live-feed';

const RENDER_EVERY_MS = 250;

export function useLiveFeed() {
  const { status, subscribe } = useNats();
  const [feed] = useState(createLiveFeed);
  const [snapshot, setSnapshot] = useState(feed.snapshot);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function renderSoon() {
      timer ??= setTimeout(() => {
        timer = undefined;
        setSnapshot(feed.snapshot());
      }, RENDER_EVERY_MS);
    }
    const stops = [
      subscribe('telemetry', (event) => (feed.addReading(event), renderSoon())),
      subscribe('alerts', (event) => (feed.addAlert(event), renderSoon())),
    ];
    return () => (clearTimeout(timer), stops.forEach((stop) => stop()));
  }, [feed, subscribe]);

  return { status, ...snapshot };
}
