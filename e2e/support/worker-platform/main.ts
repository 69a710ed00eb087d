import { resolve } from 'node:path';
import { oncePerRunIn } from '../once-per-run';
import { startServices } from '../platform';
import { serveUnbuilt } from '../unbuilt/server';
import type { ForkOptions } from './fork';

const { platform, unbuilt }: ForkOptions = JSON.parse(process.argv[2]!);
const entries = resolve('e2e/support/unbuilt');
// The database takes its migrations from the working directory.
process.chdir(platform.directory);
process.on('disconnect', () => process.exit(1));

const [services] = await Promise.all([
  startServices(platform),
  unbuilt && serveUnbuilt(platform, entries, oncePerRunIn(unbuilt.runFolder)),
]);
process.on('SIGTERM', () => void services.close().finally(() => process.exit()));
process.send!('ready');
