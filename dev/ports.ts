import { once } from 'node:events';
import type { Server } from 'node:http';
import { connect, createServer, type AddressInfo } from 'node:net';

export const DEFAULT_PORTS = {
  SHELL_PORT: 3000,
  MODULE_PORT: 3010,
  SUPABASE_PORT: 54321,
  GATEWAY_PORT: 4200,
};
export type Ports = typeof DEFAULT_PORTS;
type PortName = keyof Ports;

const PORT_NAMES = Object.keys(DEFAULT_PORTS) as PortName[];
const taken = (port: number, name: PortName) =>
  new Error(`Port ${port} is in use. Stop what is using it, or set ${name} to another port in .env.local.`);

export function readPorts(): Ports {
  const ports = { ...DEFAULT_PORTS };
  for (const name of PORT_NAMES) {
    const text = process.env[name]?.trim();
    if (!text) continue;
    ports[name] = Number(text);
    if (!/^[1-9]\d*$/.test(text) || ports[name] > 65535)
      throw new Error(`${name} must be a port number, not "${text}".`);
  }
  const twice = PORT_NAMES.filter((name) =>
    PORT_NAMES.some((other) => other !== name && ports[other] === ports[name]),
  );
  if (twice.length) throw new Error(`${twice.join(' and ')} must be different ports.`);
  return ports;
}

const answersOn = (host: string, port: number) =>
  new Promise<boolean>((resolve) => {
    const socket = connect(port, host);
    socket.on('error', () => resolve(false));
    socket.on('connect', () => {
      socket.destroy();
      resolve(true);
    });
  });

export async function requireFreePort(port: number, name: PortName) {
  // A browser may resolve localhost to either address.
  if ((await answersOn('127.0.0.1', port)) || (await answersOn('::1', port))) throw taken(port, name);
}

/** Listens on loopback only, and returns the function that closes the server. */
export async function listen(server: Server, port: number, name: PortName) {
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? taken(port, name) : error;
  });
  return () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
}

export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export async function freePlatformPorts(): Promise<Ports> {
  const ports = await freePorts(PORT_NAMES.length);
  return Object.fromEntries(PORT_NAMES.map((name, index) => [name, ports[index]])) as Ports;
}
