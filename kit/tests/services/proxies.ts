import { once } from 'node:events';
import { createServer as createHttpServer, request } from 'node:http';
import { connect, createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { pipeline } from 'node:stream';

async function open(server: Server) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** A network between two parties: it can add a round trip, and stall. */
export async function startLink(toPort: number, roundTripMs = 0) {
  let flowing = Promise.resolve();
  const later = (ms: number) => (ms ? new Promise((resolve) => setTimeout(resolve, ms)) : undefined);

  function carry(from: Socket, to: Socket, opening?: Promise<unknown>) {
    let queue = Promise.resolve(opening);
    const inOrder = (act: () => void) => {
      const arrival = Promise.resolve(opening).then(() => later(roundTripMs / 2));
      queue = queue
        .then(() => arrival)
        .then(() => flowing)
        .then(act);
    };
    from.setNoDelay().on('data', (chunk) => inOrder(() => to.write(chunk)));
    from.on('close', () => inOrder(() => to.end())).on('error', () => {});
  }

  const link = await open(
    createServer((client) => {
      const server = connect(toPort, '127.0.0.1');
      // Opening a connection takes a round trip of its own.
      carry(client, server, later(roundTripMs));
      carry(server, client);
    }),
  );
  function stall() {
    let resume = () => {};
    flowing = new Promise((resolve) => {
      resume = resolve;
    });
    return resume;
  }
  return { ...link, stall };
}

/** Round-robin. A request that meets a dead instance gets a 502, and is not tried again. */
export function startBalancer(ports: number[]) {
  let turn = 0;
  return open(
    createHttpServer((incoming, outgoing) => {
      const { url: path, method, headers } = incoming;
      const port = ports[turn % ports.length];
      turn++;
      const upstream = request({ host: '127.0.0.1', port, path, method, headers }, (answer) =>
        pipeline(answer, outgoing.writeHead(answer.statusCode!, answer.headers), () => {}),
      );
      upstream.on('error', () => {
        if (outgoing.headersSent) outgoing.destroy();
        else outgoing.writeHead(502).end();
      });
      outgoing.on('close', () => {
        if (!outgoing.writableFinished) upstream.destroy();
      });
      incoming.pipe(upstream);
    }),
  );
}
