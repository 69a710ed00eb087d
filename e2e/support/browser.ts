import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function findBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => COMMANDS.map((name) => join(dir, name)));
  return [chromium.executablePath(), ...onPath, ...APPLICATIONS].find((path) => existsSync(path));
}

function installBrowser() {
  const run = (program: string, ...words: string[]) => spawnSync(program, words, { stdio: ['ignore', 2, 2] });
  console.error('No Chromium found. Installing one…');
  // As root on Debian, as in a container, the package also brings the libraries that a download would lack.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', 'chromium');
  }
  if (!findBrowser()) {
    run(
      process.execPath,
      createRequire(import.meta.url).resolve('@playwright/test/cli'),
      'install',
      'chromium',
    );
  }
  return findBrowser();
}

export function browserOptions() {
  const executablePath = process.env.CHROMIUM_PATH ?? findBrowser() ?? installBrowser();
  if (!executablePath) throw new Error('Could not install a browser. Install Chrome, or set CHROMIUM_PATH.');
  // A cross-site frame gets a process of its own, as in a desktop browser. The headless shell has to be told.
  return { executablePath, args: ['--site-per-process'] };
}
