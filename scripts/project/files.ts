import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, getFileInfo, resolveConfig } from 'prettier';

const NOT_SOURCE = /^(\.git|\.local|\.next|\.vercel|dist|node_modules|.*\.tsbuildinfo)$/;

/** Every file of the project, with forward slashes. It does not ask git, because degit leaves no repository. */
export function listFiles(root = '.', folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (NOT_SOURCE.test(entry.name) || entry.isSymbolicLink()) return [];
    return entry.isDirectory() ? listFiles(root, `${folder}${entry.name}/`) : folder + entry.name;
  });
}

export const readText = (path: string) =>
  readFileSync(path, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');

export function readJsonFile(path: string) {
  try {
    return JSON.parse(readText(path));
  } catch (error) {
    throw new Error(`${path} cannot be read: ${error instanceof Error ? error.message : error}`);
  }
}

export const toJson = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

/** Formats everything first, so that a failure leaves nothing half written. */
export async function formatFiles(files: Map<string, string>) {
  const formatted = new Map<string, string>();
  for (const [filepath, text] of files) {
    const { inferredParser, ignored } = await getFileInfo(filepath, { ignorePath: '.prettierignore' });
    formatted.set(
      filepath,
      inferredParser && !ignored
        ? await format(text, { ...(await resolveConfig(filepath)), filepath })
        : text,
    );
  }
  return formatted;
}

export function writeFiles(files: Map<string, string>) {
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
