export const MAX_EVENT_BYTES = 256 * 1024;
export const HEARTBEAT_MS = 10_000;

/** A stream has finished only once it has sent one of these. */
export const isFinalEvent = (name: string) => name === 'done' || name === 'error' || name === 'cancelled';
