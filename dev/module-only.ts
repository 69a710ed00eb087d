import { command } from './command';
import { loadEnvFiles } from './local-settings';
import { onLoopback, spawnNext, stop } from './next-process';
import { readPorts, requireFreePort } from './ports';

await command(
  { help: 'npm run dev:module\n\nRuns `next dev` alone, for a real Shell. Settings come from .env.local.' },
  async () => {
    loadEnvFiles();
    const { MODULE_PORT } = readPorts();
    await requireFreePort(MODULE_PORT, 'MODULE_PORT');
    const next = spawnNext(['dev', ...onLoopback(MODULE_PORT)], { stdio: 'inherit' });
    next.on('exit', (code) => process.exit(code ?? 0));
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop(next));
  },
);
