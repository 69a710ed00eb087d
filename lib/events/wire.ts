/**
 * ASSUMED: the platform does not publish its gateway's Socket.io names. If the real ones differ, change them here.
 * The client never depends on an acknowledgement, nor on `refused`, which only the local gateway is known to send.
 */
export const WIRE = {
  subscribe: 'subscribe',
  unsubscribe: 'unsubscribe',
  publish: 'publish',
  event: 'event',
  refused: 'refused',
} as const;

export const handshake = (token: string, organizationId: string) => ({ token, organizationId });

export const MAX_EVENT_BYTES = 64 * 1024;

/** What each channel carries. Other services write these, so every field may be missing. */
export interface ChannelData {
  telemetry: { name?: string; temperature?: number; humidity?: number; battery?: number };
  alerts: { id?: string; device?: string; message?: string };
  modules: Record<string, unknown>;
  system: Record<string, unknown>;
  events: Record<string, unknown>;
}

export type Channel = keyof ChannelData;

export interface NatsEvent<Name extends Channel = Channel> {
  subject: string;
  data: ChannelData[Name];
}
