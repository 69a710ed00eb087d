import { mkdirSync, writeFileSync } from 'node:fs';
import { command } from '../dev/command';
import { buildEmbedScript } from '../embed/script';

const FILE = 'dist/embed-kit.js';

await command(
  { help: `npm run embed:build\n\nWrites the embed kit to ${FILE}, for a <script> tag on your own site.` },
  async () => {
    mkdirSync('dist', { recursive: true });
    writeFileSync(FILE, buildEmbedScript());
    console.log(`Wrote ${FILE}.`);
  },
);
