import { expect, test } from 'vitest';
import { navigateShell } from './client';

test.each([
  'https://evil.test',
  '//evil.test',
  '/\\evil.test',
  '/\t/evil.test',
  'javascript:alert(1)',
  'admin',
])('navigateShell refuses %j', (path) => {
  expect(() => navigateShell(path)).toThrow('takes a path in the Shell');
});
