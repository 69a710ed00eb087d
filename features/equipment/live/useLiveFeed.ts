import { useEffect, useState } from 'react';
import { useNats } from '@/hooks/useNats';
import { createLiveFeed } from './live-feed';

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
    const stopReadings = subscribe('telemetry', (event) => {
      feed.addReading(event);
      renderSoon();
    });
    const stopAlerts = subscribe('alerts', (event) => {
      feed.addAlert(event);
      renderSoon();
    });
    return () => {
      clearTimeout(timer);
      stopReadings();
      stopAlerts();
    };
  }, [feed, subscribe]);

  return { status, ...snapshot };
}
