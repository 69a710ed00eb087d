import { mkdirSync, writeFileSync } from 'node:fs';
import { command } from '../dev/command';
import { buildEmbedScript } from '../embed/script';

const SCRIPT = 'dist/embed-kit.js';
const MODULE = 'dist/embed-kit.mjs';

const help = `
npm run embed:build

Writes the embed kit for your own site: ${SCRIPT} for a <script> tag, and ${MODULE} to import.`;

await command({ help }, async () => {
  mkdirSync('dist', { recursive: true });
  writeFileSync(SCRIPT, buildEmbedScript());
  writeFileSync(MODULE, buildEmbedScript('esm'));
  console.log(`Wrote ${SCRIPT} and ${MODULE}.`);
});
