import { io } from 'socket.io-client';
import { handshake, WIRE } from '../../lib/events/wire';
import type { Session } from './supabase';

/** The local Shell's controls for the gateway and its bus. */
export const gatewayOf = ({ shellUrl }: { shellUrl: string }) => ({
  send: (...events: { subject: string; data?: unknown }[]) =>
    fetch(`${shellUrl}/dev/events`, {
      method: 'POST',
      body: JSON.stringify(events.map((event) => ({ data: {}, ...event }))),
    }),
  async sockets(): Promise<{ id: string; channels: string[] }[]> {
    return (await (await fetch(`${shellUrl}/dev/gateway`)).json()).sockets;
  },
});

/** A bare socket that records what it is sent. Rejects with the gateway's reason. */
export async function openSocket(
  url: string,
  { access_token }: Pick<Session, 'access_token'>,
  organizationId: string,
  channels: string[] = [],
) {
  const socket = io(url, {
    auth: handshake(access_token, organizationId),
    transports: ['websocket'],
    reconnection: false,
    forceNew: true,
  });
  const events: { subject: string; data: unknown }[] = [];
  const refusals: string[] = [];
  socket.on(WIRE.event, (event) => events.push(event)).on(WIRE.refused, (reason) => refusals.push(reason));
  await new Promise<void>((resolve, reject) => socket.on('connect', resolve).on('connect_error', reject));

  for (const channel of channels) socket.emit(WIRE.subscribe, channel);
  // Messages are handled in order, so the refusal of this one proves that the subscriptions stand.
  await new Promise((resolve) => socket.once(WIRE.refused, resolve).emit(WIRE.publish, {}));
  refusals.length = 0;

  const publish = (subject: unknown, data: unknown = {}) => socket.emit(WIRE.publish, { subject, data });
  return { socket, events, refusals, publish, subjects: () => events.map(({ subject }) => subject) };
}
