export interface Part {
  /** Files and folders, by the start of their path. */
  paths: string[];
  dependencies?: string[];
  scripts?: string[];
}

// #region maintainer
const host = (name: string, more: Partial<Part> = {}): Part => ({
  ...more,
  paths: [`lib/shell/hosts/${name}`, `embed/protocols/${name}`, `e2e/hosts/${name}`, ...(more.paths ?? [])],
});
// #endregion

/** What setup can remove. Inside shared files, a part's lines stand between region markers with its name. */
export const PARTS: Record<string, Part> = {
  example: {
    paths: [
      'app/api/items/',
      'app/live/',
      'components/items/',
      'lib/items/',
      'e2e/example/',
      'docs/csv.md',
      'supabase/migrations/20261220000100_',
    ],
    dependencies: ['papaparse', '@types/papaparse'],
  },
  // #region maintainer
  maintainer: {
    paths: [
      '.ci/',
      'bench/',
      'knip.json',
      'e2e/services/',
      'e2e/starter/',
      'e2e/dev-command.spec.ts',
      'e2e/support/dev-process.ts',
      'e2e/example/budget.spec.ts',
      'scripts/commands.test.ts',
      'scripts/validate/validate.test.ts',
      'scripts/setup/first-run.ts',
      'supabase/plan.test.ts',
      'docs/maintaining.md',
      'docs/performance.md',
      'docs/screenshot.png',
    ],
    dependencies: ['knip'],
    scripts: ['bench', 'knip', 'test:services', 'test:starter'],
  },
  hosts: {
    paths: [
      'app/api/exchange/',
      'components/hosts/',
      'lib/exchange/',
      'e2e/hosts/',
      'docs/hosts.md',
      'docs/embedding.md',
      'scripts/embed-build.ts',
      ...['exchange', 'frame', 'launch-url', 'notices', 'one-at-a-time'].map(
        (name) => `lib/shell/hosts/${name}.`,
      ),
      'embed/page.ts',
      'embed/script.ts',
      'dev/shell/host-tokens.ts',
      'dev/shell/ui/hosts.ts',
      'dev/shell/ui/HostControls.tsx',
    ],
    dependencies: ['jose'],
    scripts: ['embed:build'],
  },
  'host:workrock': host('workrock'),
  'host:giggle': host('giggle', { paths: ['embed/giggle-', 'dev/embed/giggle-'] }),
  'host:gr8': host('gr8'),
  'host:bridgewise': host('bridgewise'),
  'host:nostr': host('nostr', {
    paths: [
      'app/api/widget/',
      'hooks/nostr/',
      'lib/nostr/',
      'dev/nostr/',
      'dev/shell/ui/nostr/',
      'scripts/widget-publish.ts',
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
      'smart-widget-builder',
      'smart-widget-handler',
    ],
    scripts: ['widget:publish'],
  }),
  // #endregion
};
