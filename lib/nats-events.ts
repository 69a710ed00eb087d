import type { Channel } from './events/wire';

/** The platform's subjects. One that ends in `>` is a pattern: it stands for everything below it. */
export const NATS_SUBJECTS = {
  telemetry: (tenant: string) => `telemetry.${tenant}.>`,
  telemetryDevice: (tenant: string, device: string) => `telemetry.${tenant}.${device}`,
  alerts: (tenant: string) => `alerts.${tenant}.>`,
  alertCreated: (tenant: string) => `alerts.${tenant}.created`,
  alertResolved: (tenant: string) => `alerts.${tenant}.resolved`,
  moduleEvents: (moduleId: string, tenant: string) => `modules.${moduleId}.${tenant}.>`,
  systemHealth: 'system.health.>',
  systemEvents: 'system.events.>',
} as const;

/** What `useNats().subscribe` takes. */
export const WS_CHANNELS = {
  TELEMETRY: 'telemetry',
  ALERTS: 'alerts',
  EVENTS: 'events',
  MODULES: 'modules',
  SYSTEM: 'system',
} as const satisfies Record<string, Channel>;

export type WsChannel = Channel;
