import { createServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import { isSubject } from '../../lib/events/subject';
import { MAX_EVENT_BYTES, WIRE } from '../../lib/events/wire';
import { readClaims } from '../../lib/shell/claims';
import manifest from '../../module.json' with { type: 'json' };
import { listen } from '../ports';
import { audienceOf, CHANNELS, type Bus } from './bus';
import { checkMembership, type Project } from './membership';

const RECHECK_MEMBERSHIP_MS = 5000;
export const MESSAGES_PER_SECOND = 200;
// A client that stops reading is dropped rather than buffered for.
const MAX_UNSENT_PACKETS = 10_000;
const MAX_TIMER_MS = 2 ** 31 - 1;

export type LocalGateway = Awaited<ReturnType<typeof startGateway>>;

function findRefusal(message: { subject?: unknown; data?: unknown } | undefined, tenant: string) {
  const own = `modules.${manifest.id}.${tenant}.`;
  if (typeof message?.subject !== 'string' || !isSubject(message.subject)) return 'the subject is not valid';
  if (!message.subject.startsWith(own)) return `the subject must start with ${own}`;
  if (Buffer.byteLength(JSON.stringify(message.data) ?? '') > MAX_EVENT_BYTES)
    return `the data is over ${MAX_EVENT_BYTES} bytes`;
}

function serve(socket: Socket, project: Project, bus: Bus) {
  const { token, organizationId: tenant } = socket.handshake.auth;
  const drop = () => socket.disconnect(true);
  const rooms = (channel: string) =>
    CHANNELS.includes(channel) ? [`${channel} ${tenant}`, `${channel} *`] : [];

  let allowance = MESSAGES_PER_SECOND;
  const refill = setInterval(() => {
    allowance = MESSAGES_PER_SECOND;
    if (Reflect.get(socket.conn, 'writeBuffer').length > MAX_UNSENT_PACKETS) drop();
  }, 1000);
  const expiresInMs = (readClaims(token).exp ?? 0) * 1000 - Date.now();
  const expiry = setTimeout(drop, Math.min(expiresInMs, MAX_TIMER_MS));
  const recheck = setInterval(async () => {
    if (['not_a_member', 'invalid_token'].includes(await checkMembership(project, token, tenant))) drop();
  }, RECHECK_MEMBERSHIP_MS);
  socket.on('disconnect', () => [refill, expiry, recheck].forEach(clearTimeout));

  socket.on(WIRE.subscribe, (channel) => socket.join(rooms(channel)));
  socket.on(WIRE.unsubscribe, (channel) => rooms(channel).forEach((room) => socket.leave(room)));
  socket.on(WIRE.publish, (message) => {
    allowance--;
    const refusal =
      allowance < 0 ? `more than ${MESSAGES_PER_SECOND} events a second` : findRefusal(message, tenant);
    if (refusal) {
      socket.emit(WIRE.refused, refusal);
      return;
    }
    const isPublished = bus.publish(message.subject, message.data);
    if (!isPublished) socket.emit(WIRE.refused, 'the bus is down');
  });
}

/** The platform's gateway, locally. `stop` really closes the port, and `start` opens it again. */
export async function startGateway(port: number, project: Project, bus: Bus) {
  let io: Server | undefined;

  bus.on('message', (subject, data) => {
    const { channel, tenant } = audienceOf(subject);
    if (tenant) io?.to(`${channel} ${tenant}`).emit(WIRE.event, { channel, subject, data });
  });
  // Reconnecting is how a client learns that it has missed something.
  bus.on('gap', () => io?.disconnectSockets(true));

  async function start() {
    if (io) return;
    const server = createServer();
    io = new Server(server, {
      transports: ['websocket'],
      serveClient: false,
      maxHttpBufferSize: MAX_EVENT_BYTES + 1024,
    });
    io.use(async ({ handshake: { auth } }, next) => {
      const isWellFormed = typeof auth.token === 'string' && readClaims(auth.token).sub;
      const verdict = isWellFormed
        ? await checkMembership(project, auth.token, auth.organizationId)
        : 'invalid_token';
      next(verdict === 'member' ? undefined : new Error(verdict));
    });
    io.on('connection', (socket) => serve(socket, project, bus));
    await listen(server, port, 'GATEWAY_PORT');
  }

  async function stop() {
    const closing = io?.close();
    io = undefined;
    await closing;
  }

  /** The channels of each open socket. */
  const sockets = () =>
    [...(io?.sockets.sockets.values() ?? [])].map(({ id, rooms }) => ({
      id,
      channels: CHANNELS.filter((channel) => rooms.has(`${channel} *`)),
    }));

  await start();
  return { bus, start, stop, status: () => ({ isUp: !!io, sockets: sockets() }) };
}
