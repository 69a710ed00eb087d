import { example } from '../example';
import type { Part } from '../part';
import { UNIT_TESTS } from './unit-tests';

const host = (name: string, more: Partial<Part> = {}): Part => ({
  ...more,
  paths: [
    `config/host-settings/${name}`,
    `lib/shell/hosts/${name}`,
    `embed/protocols/${name}`,
    `e2e/hosts/${name}`,
    ...(more.paths ?? []),
  ],
});

/** What the first run can remove, by the name that region markers use. */
export const PARTS: Record<string, Part> = {
  example,
  maintainer: {
    paths: [
      '.ci/',
      'bench/',
      'knip.json',
      'kit/tests/',
      ...UNIT_TESTS,
      'lib/transfer/read/test-tables.ts',
      'scripts/generate/test-project.ts',
      'scripts/setup/first-run/',
      'scripts/upgrade/merge/',
      'docs/maintaining.md',
      'docs/performance.md',
      'docs/overview.png',
      'docs/document.png',
    ],
    dependencies: ['knip', '@seriousme/openapi-schema-validator'],
    scripts: ['bench', 'knip', 'test:units', 'test:starter', 'test:system', 'test:tenants'],
  },
  hosts: {
    paths: [
      'app/api/exchange/',
      'config/host-settings/launch-path.ts',
      'lib/exchange/',
      'e2e/hosts/',
      'docs/hosts.md',
      'docs/embedding.md',
      'scripts/embed-build.ts',
      ...['exchange', 'launch-url', 'notices', 'one-at-a-time'].map((name) => `lib/shell/hosts/${name}.`),
      'embed/script.ts',
      'embed/claims.ts',
      'dev/shell/host-tokens.ts',
      'dev/shell/hosts/other-host.ts',
      'dev/shell/ui/hosts/other-host.ts',
      'dev/shell/ui/hosts/HostControls.tsx',
    ],
    dependencies: ['jose'],
    scripts: ['embed:build'],
  },
  'host:workrock': host('workrock', { paths: ['hooks/useWorkrock.ts', 'docs/hosts/workrock.md'] }),
  'host:giggle': host('giggle', {
    paths: ['embed/giggle-', 'dev/embed/giggle-', 'dev/shell/ui/hosts/giggle/', 'docs/hosts/giggle.md'],
  }),
  'host:gr8': host('gr8', { paths: ['embed/gr8-', 'docs/hosts/gr8.md'] }),
  'host:bridgewise': host('bridgewise', { paths: ['embed/bridgewise-', 'docs/hosts/bridgewise.md'] }),
  'host:nostr': host('nostr', {
    paths: [
      'app/api/widget/',
      'hooks/nostr/',
      'lib/exchange/nostr-',
      'lib/nostr/',
      'dev/nostr/',
      'dev/shell/hosts/nostr.ts',
      'dev/shell/ui/hosts/nostr/',
      'scripts/widget-publish.ts',
      'supabase/migrations/20261220002000_',
      'docs/nostr.md',
    ],
    dependencies: [
      'nostr-tools',
      'rx-nostr',
      'ws',
      '@types/ws',
      '@nostr-relay/common',
      '@nostr-relay/core',
      '@nostr-relay/validator',
      'smart-widget-handler',
    ],
    scripts: ['widget:publish'],
  }),
};
