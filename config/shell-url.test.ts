import { expect, test } from 'vitest';
import manifest from '../module.json' with { type: 'json' };
import { guessShellUrl } from './shell-url';

const page = `/admin/modules/${manifest.id}`;

test.each([
  ['https://*.insolitum.ai', `https://universe.insolitum.ai${page}`],
  ['https://*.example.com,https://shell.example.org', `https://shell.example.org${page}`],
  ['https://*.example.com', ''],
])('with %s trusted, a tab of its own links to "%s"', (origins, url) => {
  expect(guessShellUrl({ NEXT_PUBLIC_SHELL_HOST: 'insolitum', NEXT_PUBLIC_SHELL_ORIGINS: origins })).toBe(
    url,
  );
});
