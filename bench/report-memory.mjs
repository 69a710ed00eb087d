import { setTimeout as sleep } from 'node:timers/promises';

// Loaded into the server under test, which answers any message with its memory and its open sockets.
process.on('message', async () => {
  // Finalizers run between the two, and let go of more.
  globalThis.gc();
  await sleep(100);
  globalThis.gc();
  const sockets = process.getActiveResourcesInfo().filter((name) => name === 'TCPSocketWrap').length;
  process.send({ heapMb: Math.round(process.memoryUsage().heapUsed / 1e5) / 10, sockets });
});
