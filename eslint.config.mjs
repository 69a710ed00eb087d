import nextVitals from 'eslint-config-next/core-web-vitals';
import nextTypescript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';
import { noImportCircles } from './config/no-import-circles.mjs';

const layers = ['app', 'features', 'components', 'hooks', 'lib'];
const tooling = ['bench', 'config', 'dev', 'e2e', 'scripts'];

const importZones = [
  // Imports run one way through the layers, and nothing deployed imports the tooling or the embed kit.
  ...layers.map((target, index) => ({ target, from: [...layers.slice(0, index), ...tooling, 'embed'] })),
  // The kit runs on other sites, so it stands alone.
  { target: 'embed', from: [...layers, ...tooling] },
];

export default defineConfig([
  globalIgnores(['.next', '.local', 'dist', 'next-env.d.ts']),
  ...nextVitals,
  ...nextTypescript,
  {
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'local/no-import-circles': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      '@typescript-eslint/no-unused-expressions': [
        'error',
        { allowShortCircuit: false, allowTernary: false },
      ],
      '@typescript-eslint/no-unused-vars': 'error',
    },
  },
  {
    files: importZones.map(({ target }) => `${target}/**/*.{ts,tsx}`),
    ignores: ['**/*.{test,spec}.ts', 'features/*/tests/**'],
    rules: { 'import/no-restricted-paths': ['error', { zones: importZones }] },
  },
  // Playwright calls a fixture's second argument `use`, which is not React's.
  { files: ['e2e/**/*.ts', '**/*.spec.ts'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
]);
