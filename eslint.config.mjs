import nextVitals from 'eslint-config-next/core-web-vitals';
import nextTypescript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';

const layers = ['app', 'components', 'hooks', 'lib'];
const tooling = ['bench', 'config', 'dev', 'e2e', 'scripts'];

export default defineConfig([
  globalIgnores(['.next', '.local', 'dist', 'next-env.d.ts']),
  ...nextVitals,
  ...nextTypescript,
  { rules: { '@typescript-eslint/no-unused-vars': 'error' } },
  {
    // Imports run one way, app → components → hooks → lib, and nothing deployed imports the tooling.
    files: layers.map((layer) => `${layer}/**`),
    ignores: ['**/*.test.ts'],
    rules: {
      'import/no-restricted-paths': [
        'error',
        { zones: layers.map((target, index) => ({ target, from: [...layers.slice(0, index), ...tooling] })) },
      ],
    },
  },
  // Playwright calls a fixture's second argument `use`, which is not React's.
  { files: ['e2e/**/*.ts'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
]);
