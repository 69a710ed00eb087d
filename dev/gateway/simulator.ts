import { ALPHA, BETA } from '../backend/accounts';
import type { Bus } from './bus';

// Named after the equipment in supabase/seed.sql, each with its usual temperature.
const DEVICES = [
  [ALPHA, 'Air compressor', 68],
  [ALPHA, 'CNC mill', 42],
  [ALPHA, 'Cold store', 4],
  [ALPHA, 'Hydraulic press', 55],
  [BETA, 'Autoclave', 121],
  [BETA, 'Centrifuge', 23],
  [BETA, 'Sample freezer', -20],
] as const;
const ALERT_ABOVE_USUAL = 3;

/** Sends a reading per device each second, and an alert while one runs hot. Returns the function that stops it. */
export function startSimulator(bus: Bus) {
  const alertIds = new Map<string, string>();

  const timer = setInterval(() => {
    DEVICES.forEach(([{ id: tenant }, name, usual], index) => {
      const wave = Math.sin(Date.now() / (4000 + index * 900) + index);
      const temperature = Number((usual + wave * 3.5 + Math.random() * 0.6).toFixed(1));
      const reading = { name, temperature, humidity: Math.round(45 - wave * 6), battery: 97 - index * 9 };
      bus.publish(`telemetry.${tenant}.${name.toLowerCase().replaceAll(' ', '-')}`, reading);

      const limit = usual + ALERT_ABOVE_USUAL;
      const open = alertIds.get(name);
      const alert = { id: open ?? crypto.randomUUID(), device: name, message: `above ${limit} °C` };
      if (!open && temperature > limit) {
        alertIds.set(name, alert.id);
        bus.publish(`alerts.${tenant}.created`, alert);
      } else if (open && temperature < limit - 1) {
        alertIds.delete(name);
        bus.publish(`alerts.${tenant}.resolved`, alert);
      }
    });
  }, 1000);
  return () => clearInterval(timer);
}
