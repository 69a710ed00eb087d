import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildModule, workFolder } from '../e2e/support/build';

export type Baseline = 'floor' | 'documented';

export function copyBaseline(name: Baseline, folder: string = name) {
  const directory = workFolder(folder);
  rmSync(directory, { recursive: true, force: true });
  cpSync(`bench/baselines/${name}`, directory, { recursive: true });
  return directory;
}

export async function buildBaseline(name: Baseline, settings: Record<string, string>) {
  const directory = copyBaseline(name);
  await buildModule(directory, settings);
  return directory;
}

/** The gzipped size, in kB, of the first page's script files and inline scripts. A modern browser skips `noModule`. */
export function scriptKb(directory: string) {
  const html = readFileSync(join(directory, '.next/server/app/index.html'), 'utf8');
  const scripts = [...html.matchAll(/<script([^>]*)>(.*?)<\/script>/gs)]
    .map(([, attributes = '', inline = '']) => ({ attributes, inline }))
    .filter(({ attributes }) => !attributes.includes('noModule'));
  const files = new Set(
    scripts.flatMap(({ attributes }) => /src="\/_next\/([^"?]+)/.exec(attributes)?.[1] ?? []),
  );
  const texts = [
    ...[...files].map((path) => readFileSync(join(directory, '.next', path))),
    scripts.map(({ inline }) => inline).join(''),
  ];
  return texts.reduce((sum, text) => sum + gzipSync(text).length, 0) / 1000;
}
