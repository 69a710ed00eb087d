import { importBundled } from '../../../config/import-bundled.mjs';

await importBundled('e2e/support/worker-platform/main.ts');
