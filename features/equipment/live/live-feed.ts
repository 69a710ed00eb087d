import type { NatsEvent } from '@/lib/events/wire';

export const LIMITS = { devices: 24, points: 60, alerts: 30 };

export interface Device {
  id: string;
  name: string;
  temperatures: number[];
  humidity?: number;
  battery?: number;
}

export interface Alert {
  id: string;
  text: string;
  time: number;
  isResolved: boolean;
}

const numberOf = (value: unknown) =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined;
const textOf = (value: unknown) => (typeof value === 'string' ? value.slice(0, 200) : undefined);

/** Collects events outside React, in bounded memory. The view takes a snapshot a few times a second. */
export function createLiveFeed() {
  const devices = new Map<string, Device>();
  let alerts: Alert[] = [];

  return {
    addReading({ subject, data }: NatsEvent<'telemetry'>) {
      const id = subject.split('.').slice(2).join('.');
      const temperature = numberOf(data?.temperature);
      if (temperature === undefined) return;
      const temperatures = [...(devices.get(id)?.temperatures ?? []), temperature].slice(-LIMITS.points);
      // Set anew, so that the device heard from longest ago is first in the map.
      devices.delete(id);
      devices.set(id, {
        id,
        name: textOf(data.name) ?? id,
        temperatures,
        humidity: numberOf(data.humidity),
        battery: numberOf(data.battery),
      });
      if (devices.size > LIMITS.devices) devices.delete(devices.keys().next().value!);
    },

    addAlert({ subject, data }: NatsEvent<'alerts'>) {
      const id = textOf(data?.id) ?? String(Math.random());
      const text = [textOf(data?.device), textOf(data?.message)].filter(Boolean).join(': ');
      const alert = {
        id,
        text: text || (alerts.find((known) => known.id === id)?.text ?? id),
        time: Date.now(),
        isResolved: subject.endsWith('.resolved'),
      };
      alerts = [alert, ...alerts.filter((known) => known.id !== id)].slice(0, LIMITS.alerts);
    },

    snapshot: () => ({ devices: [...devices.values()].sort((a, b) => a.id.localeCompare(b.id)), alerts }),
  };
}
