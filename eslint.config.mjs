import nextVitals from 'eslint-config-next/core-web-vitals';
import nextTypescript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';
import { noImportCircles } from './config/no-import-circles.mjs';

const layers = ['app', 'features', 'components', 'hooks', 'lib'];
const tooling = ['bench', 'config', 'dev', 'e2e', 'kit', 'scripts'];
// Those whose names mean nothing else in this code.
const columnTypes = 'longtext|integer|timestamp|choice|reference';

const importZones = [
  // Imports run one way through the layers, and nothing deployed imports the tooling or the embed kit.
  ...layers.map((target, index) => ({ target, from: [...layers.slice(0, index), ...tooling, 'embed'] })),
  // A column type's SQL, and its reading of files, must not reach the browser.
  ...['components', 'hooks'].map((target) => ({
    target,
    from: ['lib/columns/sql.ts', 'lib/columns/imports.ts'],
  })),
  // The kit runs on other sites, so it stands alone.
  { target: 'embed', from: [...layers, ...tooling] },
];

export default defineConfig([
  // The shadcn CLI writes features/shadcn, in a style of its own.
  globalIgnores(['.next', '.local', 'dist', 'next-env.d.ts', 'features/shadcn']),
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
  {
    files: ['{components,dev,hooks,lib,scripts}/**/*.{ts,tsx}'],
    ignores: ['*/columns/**', '**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `:matches(BinaryExpression, SwitchCase, ArrayExpression) > Literal[value=/^(${columnTypes})$/]`,
          message: 'Ask the column’s type, in lib/columns, instead of comparing its name.',
        },
      ],
    },
  },
  // Playwright calls a fixture's second argument `use`, which is not React's.
  { files: ['{e2e,kit}/**/*.ts', '**/*.spec.ts'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
]);
