import { importBundled } from '../config/import-bundled.mjs';

await importBundled('dev/main.ts');
